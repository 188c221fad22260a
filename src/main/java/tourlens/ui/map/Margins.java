package tourlens.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.method.Mark;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Wording;

/** What stands around the map's edge: the legend, the scale bar and the attribution. */
final class Margins {
    private static final double EDGE = 8;
    private static final double ROW = 22;
    private static final int NAMED_SUPER_ZONES = 6;
    static final double LEGEND_BOTTOM = EDGE + ROW;
    static final double USUAL_LEGEND_WIDTH = 340;
    // The corner that the window's buttons cover.
    static final double TOOLS_WIDTH = 42;
    static final double TOOLS_HEIGHT = 138;

    /** A line of the legend; its symbol is drawn around a point. */
    private record Key(String label, Consumer<Point> symbol) {}

    private final Sheet sheet;
    private final Pen pen;
    private final Palette palette;
    private final String attribution;
    private final List<Key> keys = new ArrayList<>();

    /** Claims its room at once, so that labels keep clear of it. */
    Margins(Sheet sheet, boolean showsStreets) {
        this.sheet = sheet;
        this.pen = sheet.pen();
        this.palette = sheet.palette();
        Problem problem = sheet.frame().problem();
        attribution = Stream.of(
                        problem.surface() == Surface.NONE ? "No coordinates: laid out by travel times" : "",
                        Wording.origin(problem),
                        showsStreets || problem.roads() != null ? "© OpenStreetMap contributors" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        if (!sheet.content().title().isEmpty()) {
            keys.add(new Key(sheet.content().title(), stroke(Ink.solid(palette.ink(), 2))));
        }
        if (sheet.content().shows(Layer.LEGEND)) {
            listKeys();
        }
        while (!keys.isEmpty() && legendWidth() > sheet.view().width() - 70) {
            keys.remove(keys.size() - 1);
        }
        sheet.claims().claim(new Point(EDGE + legendWidth() / 2, EDGE + ROW / 2), legendWidth(), ROW);
        sheet.claims()
                .claim(
                        new Point(sheet.view().width(), sheet.view().height()),
                        2 * pen.width(attribution, Lettering.SMALL) + 20,
                        36);
        sheet.claims().claim(new Point(0, sheet.view().height()), 240, 56);
        sheet.claims().claim(new Point(sheet.view().width(), 0), 2 * TOOLS_WIDTH, 2 * TOOLS_HEIGHT);
    }

    private void listKeys() {
        Frame frame = sheet.frame();
        sheet.content().rival().ifPresent(rival -> {
            keys.add(new Key("Current", stroke(Ink.solid(palette.ink(), 2.5))));
            keys.add(new Key(rival.name(), stroke(Ink.dashed(palette.rival(), 2))));
            keys.add(new Key("Both", stroke(Ink.solid(palette.faint(), 2))));
        });
        Stream.concat(
                        frame.marks(Mark.Arc.class).stream().map(Mark.Arc::change),
                        frame.marks(Mark.ZoneArc.class).stream().map(Mark.ZoneArc::change))
                .distinct()
                .sorted()
                .forEach(change -> keys.add(new Key(labelOf(change), stroke(TourLayer.inkOf(change, palette)))));
        if (frame.hasZones() && !frame.isFleet() && sheet.colours().superZones().size() <= NAMED_SUPER_ZONES) {
            sheet.colours()
                    .superZones()
                    .forEach(name -> keys.add(new Key(
                            name,
                            at -> pen.box(sheet.colours().ofSuperZone(name), at.x() - 3, at.y() - 5, 10, 10, 3))));
        }
        if (frame.problem().travel().variesWithTime()
                && frame.hasPlan()
                && !frame.isFleet()
                && sheet.content().rival().isEmpty()) {
            keys.add(new Key("No delay", stroke(Ink.solid(Palette.delay(0), 3))));
            keys.add(new Key("+50%", stroke(Ink.solid(Palette.delay(0.5), 3))));
            keys.add(new Key("+100%", stroke(Ink.solid(Palette.delay(1), 3))));
        }
        if (!frame.marks(Mark.Flow.class).isEmpty() && sheet.content().shows(Layer.TRANSITIONS)) {
            keys.add(new Key("Learned transitions", stroke(Ink.solid(Palette.fade(palette.accent(), 0.6), 4))));
        }
        if (frame.marks(Mark.OnStop.class).stream().anyMatch(mark -> mark.role() == Mark.Role.UNPLACED)) {
            keys.add(new Key("Not placed", at -> StopLayer.paintUnplaced(pen, palette, at)));
        }
        if (frame.schedule().late() > 0) {
            keys.add(new Key("Late", at -> pen.ring(Ink.solid(palette.bad(), 2), at.x() + 2, at.y(), 4.5)));
        }
    }

    private static String labelOf(Mark.Change change) {
        return switch (change) {
            case ADDED -> "Added";
            case REMOVED -> "Removed";
            case CONSIDERED -> "Considered";
        };
    }

    private Consumer<Point> stroke(Ink ink) {
        return at -> pen.line(ink, at.x() - 7, at.y(), at.x() + 7, at.y());
    }

    private String textOf(Key key) {
        return pen.fitted(key.label(), Lettering.SMALL, 150);
    }

    private double widthOf(Key key) {
        return 29 + pen.width(textOf(key), Lettering.SMALL);
    }

    private double legendWidth() {
        return keys.isEmpty()
                ? 0
                : Math.rint(keys.stream().mapToDouble(this::widthOf).sum() + 6);
    }

    void paint() {
        if (!keys.isEmpty()) {
            pen.card(palette, EDGE, EDGE, legendWidth(), ROW);
        }
        double x = EDGE;
        for (Key key : keys) {
            key.symbol().accept(new Point(x + 14, EDGE + ROW / 2));
            pen.text(textOf(key), Lettering.SMALL, palette.ink(), Pen.Align.LEFT, x + 26, EDGE + ROW / 2);
            x += widthOf(key);
        }
        if (!attribution.isEmpty()) {
            double width = pen.width(attribution, Lettering.SMALL) + 12;
            pen.box(
                    Palette.fade(palette.paper(), 0.85),
                    sheet.view().width() - width,
                    sheet.view().height() - 18,
                    width,
                    18,
                    0);
            pen.text(
                    attribution,
                    Lettering.SMALL,
                    palette.muted(),
                    Pen.Align.RIGHT,
                    sheet.view().width() - 6,
                    sheet.view().height() - 9);
        }
        if (sheet.frame().problem().surface() != Surface.NONE) {
            paintScaleBar();
        }
    }

    private void paintScaleBar() {
        Viewport view = sheet.view();
        Atlas atlas = sheet.geography().atlas();
        double perPixel = atlas.lengthBetween(
                view.centre(),
                new Point(view.centre().x() + 1 / view.scale(), view.centre().y()));
        double length = Span.roundUp(42 * perPixel);
        if (length > 0 && Double.isFinite(length)) {
            double right = 12 + length / perPixel;
            double y = Math.rint(view.height()) - 10.5;
            pen.line(Ink.solid(palette.muted(), 1), 12.5, y - 4, 12.5, y, right, y, right, y - 4);
            pen.text(atlas.lengthText(length), Lettering.SMALL, palette.muted(), Pen.Align.LEFT, 17, y - 9);
        }
    }
}
