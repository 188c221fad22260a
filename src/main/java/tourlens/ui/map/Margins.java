package tourlens.ui.map;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.ui.draw.Ink;
import tourlens.ui.draw.Lettering;
import tourlens.ui.draw.Palette;
import tourlens.ui.draw.Pen;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Wording;

/** What stands around the map's edge: the legend, the scale bar and the attribution. */
final class Margins {
    // The corner that the window's buttons cover.
    static final double TOOLS_WIDTH = 42;
    static final double TOOLS_HEIGHT = 138;

    private final Sheet sheet;
    private final Pen pen;
    private final Palette palette;
    private final String attribution;
    private final Legend legend;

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
        legend = new Legend(sheet);
        sheet.claims()
                .claim(
                        new Point(sheet.view().width(), sheet.view().height()),
                        2 * pen.width(attribution, Lettering.SMALL) + 20,
                        36);
        sheet.claims().claim(new Point(0, sheet.view().height()), 240, 56);
        sheet.claims().claim(new Point(sheet.view().width(), 0), 2 * TOOLS_WIDTH, 2 * TOOLS_HEIGHT);
    }

    void paint() {
        legend.paint();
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
