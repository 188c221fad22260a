package tourlens.io.basemap;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tourlens.model.Position;

/** Draws an extract's features on land that the caller has filled. */
public final class BaseMapPainter {
    /** Narrower roads are drawn as one line, since their casing would blur them. */
    private static final double LEAST_CASED_WIDTH = 1.5;

    private final MapFeatures features;
    private final MapFrame frame;
    private final MapTheme theme;
    private final MapCanvas canvas;

    public BaseMapPainter(MapFeatures features, MapFrame frame, MapTheme theme, MapCanvas canvas) {
        this.features = features;
        this.frame = frame;
        this.theme = theme;
        this.canvas = canvas;
    }

    /** Everything but the names. */
    public void paintGround() {
        Map<FeatureKind, List<double[]>> roads = new EnumMap<>(FeatureKind.class);
        for (FeatureKind kind : FeatureKind.values()) {
            if (kind.isRoad()) {
                roads.put(kind, linesOf(kind));
            } else if (kind.shape() == FeatureKind.Shape.LINE) {
                canvas.stroke(theme.colourOf(kind), width(kind), kind == FeatureKind.PATH, linesOf(kind));
            } else if (kind.shape() == FeatureKind.Shape.AREA) {
                canvas.fill(theme.colourOf(kind), areasOf(kind));
            }
        }
        // All casings first, so that roads run into each other at junctions.
        roads.forEach((kind, lines) -> {
            if (theme == MapTheme.LIGHT) {
                boolean cased = width(kind) >= LEAST_CASED_WIDTH;
                canvas.stroke(theme.casingOf(kind), width(kind) + (cased ? 1.4 : 0), false, lines);
            }
        });
        roads.forEach((kind, lines) -> {
            if (theme == MapTheme.DARK || width(kind) >= LEAST_CASED_WIDTH) {
                canvas.stroke(theme.colourOf(kind), width(kind), false, lines);
            }
        });
    }

    /** Writes the names that fit, clear of each other and of the given pixels, such as the stops. */
    public void paintNames(List<Position> keptClear, double clearance) {
        LabelPlacer placer = new LabelPlacer(frame, canvas);
        keptClear.forEach(pixel -> placer.block(pixel, clearance));
        for (FeatureKind kind : LabelPlacer.BY_PRIORITY) {
            List<MapFeature> named =
                    shown(kind).filter(feature -> !feature.name().isEmpty()).toList();
            int halo = kind == FeatureKind.WATER || kind == FeatureKind.PARK || kind == FeatureKind.WOOD
                    ? theme.colourOf(kind)
                    : theme.land();
            placer.place(kind, named, theme.nameColourOf(kind)).forEach(label -> canvas.write(label, halo));
        }
    }

    private double width(FeatureKind kind) {
        return kind.widthAt(frame.metresPerPixel());
    }

    private Stream<MapFeature> shown(FeatureKind kind) {
        return kind.showsAt(frame.metresPerPixel()) ? features.within(kind, frame.box()).stream() : Stream.empty();
    }

    private List<double[]> linesOf(FeatureKind kind) {
        return shown(kind)
                .flatMap(feature -> feature.parts().stream())
                .map(frame::pixels)
                .toList();
    }

    private List<List<double[]>> areasOf(FeatureKind kind) {
        return shown(kind)
                .map(feature -> feature.parts().stream()
                        .map(frame::pixels)
                        .filter(ring -> ring.length > 6)
                        .toList())
                .filter(rings -> !rings.isEmpty())
                .toList();
    }
}
