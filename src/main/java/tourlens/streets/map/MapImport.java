package tourlens.streets.map;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import tourlens.io.basemap.FeatureKind;
import tourlens.io.basemap.MapFeature;
import tourlens.io.basemap.MapFeatures;
import tourlens.model.Progress;
import tourlens.streets.osm.CacheFile;
import tourlens.streets.osm.ExtractFile;
import tourlens.streets.osm.ImportCache;
import tourlens.streets.osm.Importer;
import tourlens.streets.osm.OsmReader;

/** Makes, stores and loads the features of the base map. */
public final class MapImport implements Importer<MapFeatures> {
    /** Buildings are most of a map, so they are left out where the heap would not hold them. */
    private static final int HEAP_PER_BYTE_WITH_BUILDINGS = 40;

    private final boolean withBuildings;

    private MapImport(boolean withBuildings) {
        this.withBuildings = withBuildings;
    }

    /**
     * Imports the features the first time, and loads them from the user's cache later.
     *
     * @throws BadInputException if the file is missing, damaged or too large
     */
    public static MapFeatures of(Path extract, Progress progress) {
        boolean roomy = ExtractFile.heapNeeded(extract, HEAP_PER_BYTE_WITH_BUILDINGS)
                < Runtime.getRuntime().maxMemory();
        return ImportCache.get(extract, new MapImport(roomy), progress);
    }

    @Override
    public String folderName() {
        return withBuildings ? "map-2" : "map-without-buildings-2";
    }

    @Override
    public String subject() {
        return "the map";
    }

    @Override
    public int heapPerByte() {
        return 20;
    }

    @Override
    public Class<MapFeatures> type() {
        return MapFeatures.class;
    }

    @Override
    public MapFeatures create(Path extract, Path folder, Progress progress) throws IOException {
        FeatureCollector collector = new FeatureCollector(withBuildings);
        OsmReader.read(extract, () -> progress.report("Importing the map", -1), collector::take);
        List<MapFeature> features = collector.finish();
        try (CacheFile.Out out = new CacheFile.Out(folder)) {
            out.list(features, feature -> {
                out.text(feature.kind().name());
                out.text(feature.name());
                out.list(feature.parts(), part -> out.list(part, out::place));
            });
        }
        return new MapFeatures(features);
    }

    @Override
    public MapFeatures load(Path folder) throws IOException {
        try (CacheFile.In in = new CacheFile.In(folder)) {
            return new MapFeatures(in.list(() ->
                    new MapFeature(FeatureKind.valueOf(in.text()), in.text(), in.list(() -> in.list(in::place)))));
        }
    }
}
