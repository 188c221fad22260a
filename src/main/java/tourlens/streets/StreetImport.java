package tourlens.streets;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.PMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import tourlens.model.Progress;

/** GraphHopper, set up for a delivery van and made to report how its import is going. */
final class StreetImport extends GraphHopper {
    static final String PROFILE = "car";

    /** Raise it whenever these settings or GraphHopper's storage change, so that cached imports are made again. */
    static final int VERSION = 1;

    private static final int WAYS_PER_REPORT = 1024;
    private static final String NOT_FOR_CARS = "footway,construction,cycleway,path,steps,bridleway,corridor,platform";

    private final Progress progress;

    private StreetImport(Progress progress) {
        this.progress = progress;
    }

    /** Imports the extract into the folder, or loads what an earlier import left there. */
    static GraphHopper of(Path extract, Path folder, Progress progress) {
        CustomModel van = new CustomModel()
                .addToPriority(Statement.If("!car_access", Statement.Op.MULTIPLY, "0"))
                .addToSpeed(Statement.If("true", Statement.Op.LIMIT, "car_average_speed"));
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("datareader.file", extract.toString())
                .putObject("graph.location", folder.toString())
                .putObject("graph.encoded_values", "car_access, car_average_speed, road_class")
                .putObject("import.osm.ignored_highways", NOT_FOR_CARS)
                .putObject("datareader.instructions", false)
                .putObject("index.max_region_search", 10)
                .setProfiles(List.of(new Profile(PROFILE).setCustomModel(van)));
        return new StreetImport(progress).init(config);
    }

    /** The reader has no listener, but it shows every way to its parsers, once in each of its two passes. */
    @Override
    protected OSMParsers buildOSMParsers(
            Map<String, PMap> encodedValues,
            Map<String, ImportUnit> units,
            Map<String, List<String>> restrictions,
            List<String> ignoredHighways) {
        OSMParsers parsers = super.buildOSMParsers(encodedValues, units, restrictions, ignoredHighways);
        return new OSMParsers(
                parsers.getIgnoredHighways(),
                parsers.getWayTagParsers(),
                parsers.getRelationTagParsers(),
                parsers.getRestrictionTagParsers()) {
            private long firstWay;
            private long seen;
            private long ways;

            @Override
            public boolean acceptWay(ReaderWay way) {
                if (seen == 0) {
                    firstWay = way.getId();
                } else if (ways == 0 && way.getId() == firstWay) {
                    ways = seen;
                }
                if (seen++ % WAYS_PER_REPORT == 0) {
                    progress.report("Importing streets", ways == 0 ? -1 : Math.min(1, (seen - ways) / (double) ways));
                }
                return super.acceptWay(way);
            }
        };
    }

    @Override
    protected void postImportOSM() {
        progress.report("Indexing streets", -1);
        super.postImportOSM();
    }
}
