package tourlens.io.export.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.io.basemap.BaseMapPainter;
import tourlens.io.export.ExportedTrip;
import tourlens.io.export.Markup;
import tourlens.io.export.ZoneOutlines;
import tourlens.model.Position;
import tourlens.model.Surface;
import tourlens.model.Unit;
import tourlens.model.Visit;
import tourlens.model.ZoneId;

/** One vehicle's route as an SVG picture that needs no tiles, fonts or style sheet. */
final class SheetMap {
    private static final String INK = "#1f3a5f";
    private static final String TOUR = "#2f6fb5";
    static final String LATE = "#b42318";

    // Okabe and Ito's colours, which colour-blind readers tell apart.
    private static final List<String> HUES = List.of("#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#d55e00", "#0072b2");

    /** With more stops than this, only some carry their number. */
    private static final int MOST_NUMBERS = 160;

    private static final int ARROW_ROOM = 44;

    private final ExportedTrip exported;
    private final List<Position> places;
    private final Viewport view;
    private final double radius;
    private final List<Position> badges = new ArrayList<>();
    private final StringBuilder svg = new StringBuilder();

    SheetMap(ExportedTrip exported, List<Position> places) {
        this.exported = exported;
        this.places = places;
        List<Position> customers =
                customers().stream().map(visit -> places.get(visit.stop())).toList();
        this.view = Viewport.around(
                exported.problem().roads() == null ? customers : exported.line(places),
                places.get(exported.trip().visits().get(0).from()),
                exported.problem().surface() == Surface.EARTH);
        this.radius = customers.size() < 60 ? 10 : 8;
    }

    /** The start of a map's SVG element, with its background. */
    static String opening(String subject) {
        return Markup.fill(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$s %2$s\" role=\"img\" aria-label=\"Map of %3$s\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-weight=\"bold\" text-anchor=\"middle\">\n"
                        + "<rect width=\"%1$s\" height=\"%2$s\" fill=\"#f5f7fa\"/>\n",
                Viewport.WIDTH, Viewport.HEIGHT, subject);
    }

    String svg() {
        svg.append(opening(exported.name()));
        Optional<BaseMapPainter> streets = SvgBaseMap.painter(exported.problem(), view, svg);
        streets.ifPresent(BaseMapPainter::paintGround);
        if (exported.problem().fleet() == null) {
            zones();
        }
        exported.trip().visits().forEach(this::leg);
        stops();
        streets.ifPresent(map -> map.paintNames(badges, radius + 3));
        if (exported.problem().surface() == Surface.EARTH) {
            scaleBar();
        }
        return svg + "</svg>\n";
    }

    private List<Visit> customers() {
        return exported.customers();
    }

    private void zones() {
        SortedMap<ZoneId, List<Position>> outlines = ZoneOutlines.of(
                exported.problem(), places.stream().map(view::pixel).toList(), radius + 5);
        List<String> superZones =
                outlines.keySet().stream().map(ZoneId::superZone).distinct().toList();
        outlines.forEach((zone, ring) -> add(
                "<polygon points=\"%s\" fill=\"%s\" fill-opacity=\"0.18\"><title>Zone %s</title></polygon>",
                points(ring), HUES.get(superZones.indexOf(zone.superZone()) % HUES.size()), zone));
    }

    private void leg(Visit visit) {
        boolean depot =
                exported.problem().isDepot(visit.from()) || exported.problem().isDepot(visit.stop());
        List<Position> line =
                exported.leg(visit, places).stream().map(view::pixel).toList();
        add(
                "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\" stroke-linejoin=\"round\""
                        + " stroke-dasharray=\"%s\"/>",
                points(line), TOUR, depot ? "6 4" : "none");
        arrow(line);
    }

    /** Halfway along a leg that has room for one. */
    private void arrow(List<Position> line) {
        double left = IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i - 1).distanceTo(line.get(i)))
                        .sum()
                / 2;
        if (left < ARROW_ROOM / 2.0) {
            return;
        }
        int next = 1;
        while (left > line.get(next - 1).distanceTo(line.get(next))) {
            left -= line.get(next - 1).distanceTo(line.get(next));
            next++;
        }
        Position from = line.get(next - 1);
        double heading =
                StrictMath.atan2(line.get(next).y() - from.y(), line.get(next).x() - from.x());
        Position middle = moved(from, heading, left);
        List<Position> corners = Stream.of(0.0, 2.4, -2.4)
                .map(turn -> moved(middle, heading + turn, 6))
                .toList();
        add("<polygon points=\"%s\" fill=\"%s\"/>", points(corners), TOUR);
    }

    private void stops() {
        List<Position> depots = exported.trip().visits().stream()
                .flatMap(visit -> Stream.of(visit.from(), visit.stop()))
                .filter(exported.problem()::isDepot)
                .distinct()
                .map(depot -> Viewport.inside(view.pixel(places.get(depot))))
                .toList();
        badges.addAll(depots);
        List<Visit> visits = customers();
        int every = visits.size() <= MOST_NUMBERS ? 1 : 5 * (1 + visits.size() / (2 * MOST_NUMBERS));
        List<Position> spots = visits.stream()
                .map(visit -> view.pixel(places.get(visit.stop())))
                .toList();
        Map<Integer, Position> numbered = new TreeMap<>();
        for (int i = 0; i < visits.size(); i++) {
            if (i == 0 || (i + 1) % every == 0) {
                numbered.put(i, freeSpotNear(spots.get(i)));
            }
            Position badge = numbered.getOrDefault(i, spots.get(i));
            add(
                    "<polyline points=\"%s\" stroke=\"#7b8794\" stroke-width=\"0.8\"/>",
                    points(List.of(spots.get(i), badge)));
            svg.append(circle(spots.get(i), 2.2, colour(visits.get(i)), "none"));
        }
        numbered.forEach((i, badge) -> {
            boolean late = visits.get(i).late() > 0;
            svg.append(circle(badge, radius, late ? LATE : "#ffffff", colour(visits.get(i))));
            svg.append(label(
                    badge,
                    String.valueOf(i + 1),
                    radius * (i < 99 ? 1.1 : i < 999 ? 0.9 : 0.7),
                    late ? "#ffffff" : INK));
        });
        depots.forEach(depot -> svg.append(depot(depot)));
    }

    static String depot(Position centre) {
        return Markup.fill(
                        "<rect x=\"%s\" y=\"%s\" width=\"22\" height=\"22\" rx=\"4\" fill=\"%s\"/>\n",
                        at(centre.x() - 11), at(centre.y() - 11), INK)
                + label(centre, "D", 13, "#ffffff");
    }

    /** Spirals outwards until a number would cover no other. */
    private Position freeSpotNear(Position spot) {
        Position free = IntStream.range(0, 400)
                .mapToObj(turn -> Viewport.inside(moved(spot, 2.4 * turn, 0.6 * radius * Math.sqrt(turn))))
                .filter(tried -> badges.stream().allMatch(badge -> badge.distanceTo(tried) > 2 * radius + 1))
                .findFirst()
                .orElse(spot);
        badges.add(free);
        return free;
    }

    private void scaleBar() {
        double most = 140 / view.scale();
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(most)));
        double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
        double length = metres * view.scale();
        add("<path d=\"M16 %s v5 h%s v-5\" fill=\"none\" stroke=\"%s\"/>", Viewport.HEIGHT - 17, at(length), INK);
        String text = metres >= 1000 ? Unit.number(metres / 1000) + " km" : Unit.number(metres) + " m";
        svg.append(label(new Position(16 + length / 2, Viewport.HEIGHT - 21), text, 10, INK));
    }

    static String circle(Position centre, double size, String fill, String stroke) {
        return Markup.fill(
                "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.4\"/>\n",
                at(centre.x()), at(centre.y()), at(size), fill, stroke);
    }

    private static String label(Position centre, String text, double size, String colour) {
        return Markup.fill(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\">%s</text>\n",
                at(centre.x()), at(centre.y() + 0.36 * size), at(size), colour, text);
    }

    private void add(String template, Object... values) {
        svg.append(Markup.fill(template, values)).append('\n');
    }

    private static String colour(Visit visit) {
        return visit.late() > 0 ? LATE : INK;
    }

    private static Position moved(Position from, double angle, double distance) {
        return new Position(from.x() + distance * StrictMath.cos(angle), from.y() + distance * StrictMath.sin(angle));
    }

    static String points(List<Position> pixels) {
        return pixels.stream().map(pixel -> at(pixel.x()) + "," + at(pixel.y())).collect(Collectors.joining(" "));
    }

    private static String at(double pixels) {
        return Unit.number(Math.rint(pixels * 10) / 10);
    }
}
