package tourlens.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tourlens.method.Mark;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.state.Frame;
import tourlens.ui.state.Layer;

/** The row of keys in the map's top left corner. It names only what the picture shows. */
final class Legend {
    private static final double EDGE = 8;
    private static final double ROW = 22;
    private static final int NAMED_SUPER_ZONES = 6;
    static final double BOTTOM = EDGE + ROW;
    static final double USUAL_WIDTH = 340;

    /** Its symbol is drawn around a point. */
    private record Key(String label, Consumer<Point> symbol) {}

    private final Sheet sheet;
    private final Pen pen;
    private final Palette palette;
    private final List<Key> keys = new ArrayList<>();

    /** Claims its room at once, so that labels keep clear of it. */
    Legend(Sheet sheet) {
        this.sheet = sheet;
        this.pen = sheet.pen();
        this.palette = sheet.palette();
        if (!sheet.content().title().isEmpty()) {
            keys.add(new Key(sheet.content().title(), stroke(Ink.solid(palette.ink(), 2))));
        }
        if (sheet.content().shows(Layer.LEGEND)) {
            listKeys();
        }
        while (!keys.isEmpty() && width() > sheet.view().width() - 70) {
            keys.remove(keys.size() - 1);
        }
        sheet.claims().claim(new Point(EDGE + width() / 2, EDGE + ROW / 2), width(), ROW);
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
        // Where ids are numbers too, a disc would be taken for the stop of that number.
        if (frame.hasPlan()
                && !frame.isFleet()
                && sheet.content().shows(Layer.NUMBERS)
                && frame.problem().stop(1).id().chars().allMatch(Character::isDigit)) {
            keys.add(new Key("Place in the tour", at -> {
                pen.disc(palette.muted(), at.x() + 1, at.y(), 7);
                pen.text("1", Lettering.TINY, palette.paper(), Pen.Align.CENTRE, at.x() + 1, at.y());
            }));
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

    private double width() {
        return keys.isEmpty()
                ? 0
                : Math.rint(keys.stream().mapToDouble(this::widthOf).sum() + 6);
    }

    void paint() {
        if (!keys.isEmpty()) {
            pen.card(palette, EDGE, EDGE, width(), ROW);
        }
        double x = EDGE;
        for (Key key : keys) {
            key.symbol().accept(new Point(x + 14, EDGE + ROW / 2));
            pen.text(textOf(key), Lettering.SMALL, palette.ink(), Pen.Align.LEFT, x + 26, EDGE + ROW / 2);
            x += widthOf(key);
        }
    }
}
