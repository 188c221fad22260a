package tourlens.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import tourlens.method.Mark;
import tourlens.model.Zoning;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Colouring;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Wording;

/** Zones as tinted ground, super-zones as outlines, their names, and the tour of zones. */
final class ZoneLayer {

    private static final double FULL_NAME_ROOM = 42;

    private ZoneLayer() {}

    /** Where no streets must show through, the tints are mixed beforehand, since blending is slow in software. */
    static void paintGround(Sheet sheet, boolean overStreets) {
        Palette palette = sheet.palette();
        Set<Integer> marked = sheet.frame().marks(Mark.OnZone.class).stream()
                .map(Mark.OnZone::zone)
                .collect(Collectors.toSet());
        for (int zone = 1;
                zone < sheet.frame().zoning().size() && sheet.content().shows(Layer.ZONES);
                zone++) {
            List<List<Point>> rings = sheet.geography().zones().ofZone(zone).rings();
            double strength = marked.contains(zone) ? 0.45 : sheet.frame().isFleet() ? 0.08 : 0.2;
            Color colour = sheet.colours().ofZone(zone);
            sheet.pen()
                    .area(
                            overStreets
                                    ? Palette.fade(colour, strength)
                                    : palette.land().interpolate(colour, strength),
                            rings.stream().map(sheet.view()::toScreen).toList());
        }
        if (sheet.content().shows(Layer.SUPER_ZONES)) {
            sheet.geography()
                    .zones()
                    .superZones()
                    .forEach((name, rings) -> outline(
                            sheet, rings, Ink.solid(Palette.fade(sheet.colours().ofSuperZone(name), 0.75), 1.25)));
        }
        for (int zone : marked) {
            outline(
                    sheet,
                    sheet.geography().zones().ofZone(zone).rings(),
                    Ink.solid(palette.legible(sheet.colours().ofZone(zone)), 2));
        }
    }

    private static void outline(Sheet sheet, List<List<Point>> rings, Ink ink) {
        rings.forEach(ring ->
                sheet.line(ink, ring.stream().map(sheet.view()::toScreen).toList()));
    }

    /** Learned transitions, as arrows that bend so that the two directions lie apart. */
    static void paintFlows(Sheet sheet) {
        for (Mark.Flow flow : sheet.frame().marks(Mark.Flow.class)) {
            if (flow.from() != Zoning.DEPOT_ZONE && flow.to() != Zoning.DEPOT_ZONE) {
                Point from = sheet.zone(flow.from());
                Point to = sheet.zone(flow.to());
                Point middle = from.towards(to, 0.5);
                Point bend =
                        new Point(middle.x() + 0.22 * (to.y() - from.y()), middle.y() - 0.22 * (to.x() - from.x()));
                List<Point> curve = IntStream.rangeClosed(1, 15)
                        .mapToObj(i -> from.towards(bend, i / 16.0).towards(bend.towards(to, i / 16.0), i / 16.0))
                        .toList();
                Color colour = Palette.fade(sheet.palette().accent(), 0.2 + 0.4 * flow.weight());
                sheet.line(Ink.solid(colour, 1 + 4 * flow.weight()), curve);
                // At its apex the curve runs parallel to the straight way.
                sheet.arrow(
                        sheet.palette().accent(),
                        List.of(from.towards(bend, 0.5), to.towards(bend, 0.5)),
                        3 + 3 * flow.weight());
            }
        }
    }

    /** The tour of zones: bold while it is the subject, and a faint guide once stops are being placed along it. */
    static void paintOrder(Sheet sheet) {
        List<Integer> order = new ArrayList<>(sheet.frame().zoneOrder());
        if (order.isEmpty() || (sheet.frame().hasPlan() && sheet.frame().returnsToDepot())) {
            return;
        }
        boolean subject = !sheet.frame().hasPlan();
        Set<List<Integer>> growing = sheet.frame().marks(Mark.ZoneArc.class).stream()
                .filter(arc -> arc.change() == Mark.Change.ADDED)
                .map(arc -> List.of(arc.from(), arc.to()))
                .collect(Collectors.toSet());
        if (order.size() == sheet.frame().zoning().size() - 1) {
            order.add(Zoning.DEPOT_ZONE);
        }
        Color colour =
                subject ? sheet.palette().ink() : Palette.fade(sheet.palette().muted(), 0.3);
        int from = Zoning.DEPOT_ZONE;
        for (int to : order) {
            if (!growing.contains(List.of(from, to))) {
                List<Point> arc = List.of(sheet.zone(from), sheet.zone(to));
                boolean stem = from == Zoning.DEPOT_ZONE || to == Zoning.DEPOT_ZONE;
                sheet.track(stem ? Ink.solid(Palette.fade(colour, 0.45), 1.25) : Ink.solid(colour, 2.25), arc);
                sheet.arrow(colour, arc, 5);
            }
            from = to;
        }
    }

    /** Each zone's place in the order, while the tour of zones is the subject. */
    static void paintRanks(Sheet sheet) {
        List<Integer> order = sheet.frame().zoneOrder();
        for (int rank = 0; rank < order.size() && !sheet.frame().hasPlan(); rank++) {
            Point at = sheet.zone(order.get(rank));
            Color fill = sheet.colours().ofZone(order.get(rank));
            sheet.claims().claim(at, 19, 19);
            sheet.pen().disc(sheet.palette().paper(), at.x(), at.y(), 11);
            sheet.pen().disc(fill, at.x(), at.y(), 9.5);
            sheet.pen()
                    .text(
                            String.valueOf(rank + 1),
                            Lettering.SMALL_BOLD,
                            Colouring.textOn(fill),
                            Pen.Align.CENTRE,
                            at.x(),
                            at.y());
        }
    }

    /** Returns where each name found room. */
    static Map<Integer, Point> paintNames(Sheet sheet) {
        Map<Integer, Point> placed = new HashMap<>();
        Zoning zoning = sheet.frame().zoning();
        // Where zones are small, each bears only its own part of the name, and its super-zone is named once.
        boolean brief =
                sheet.spacing() * Math.sqrt((double) sheet.frame().problem().size() / zoning.size()) < FULL_NAME_ROOM;
        if (brief) {
            paintSuperZoneNames(sheet);
        }
        Stream<Integer> markedFirst = Stream.concat(
                sheet.frame().marks(Mark.OnZone.class).stream().map(Mark.OnZone::zone),
                IntStream.range(1, zoning.size()).boxed());
        for (int zone :
                markedFirst.filter(zone -> zone != Zoning.DEPOT_ZONE).distinct().toList()) {
            Color colour = sheet.palette()
                    .legible(sheet.colours().ofSuperZone(zoning.id(zone).superZone()));
            String name = sheet.pen()
                    .fitted(
                            brief
                                    ? Wording.withinSuperZone(zoning.id(zone))
                                    : zoning.id(zone).name(),
                            Lettering.TINY,
                            110);
            sheet.tag(
                            name,
                            Lettering.TINY,
                            colour,
                            Palette.fade(sheet.palette().paper(), 0.6),
                            sheet.zone(zone),
                            brief ? 20 : 30)
                    .ifPresent(at -> placed.put(zone, at));
        }
        return placed;
    }

    /** Each stands on its outline, where that reaches farthest out from the middle of the route. */
    private static void paintSuperZoneNames(Sheet sheet) {
        Zoning zoning = sheet.frame().zoning();
        Set<String> whole = IntStream.range(1, zoning.size())
                .mapToObj(zone -> zoning.id(zone).name())
                .collect(Collectors.toSet());
        Point middle = sheet.view()
                .toMap(new Point(sheet.view().width() / 2, sheet.view().height() / 2));
        sheet.geography().zones().superZones().forEach((name, rings) -> {
            Color hue = sheet.colours().ofSuperZone(name);
            rings.stream()
                    .max(Comparator.comparing(List::size))
                    .filter(ring -> !whole.contains(name))
                    .flatMap(ring -> ring.stream()
                            .filter(corner -> sheet.view().shows(sheet.view().toScreen(corner), -12))
                            .max(Comparator.comparing(corner -> Math.abs(corner.x() - middle.x()))))
                    .ifPresent(corner -> sheet.tag(
                            name,
                            Lettering.SMALL_BOLD,
                            Colouring.textOn(hue),
                            hue,
                            sheet.view().toScreen(corner),
                            35));
        });
    }
}
