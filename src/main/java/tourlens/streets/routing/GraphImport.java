package tourlens.streets.routing;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMReader;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.TurnCostsConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import tourlens.model.Progress;
import tourlens.streets.osm.Importer;
import tourlens.streets.osm.OsmReader;
import tourlens.streets.osm.OsmSorter;

/** Has GraphHopper import the streets that one profile may use. */
record GraphImport(TravelProfile profile) implements Importer<StreetGraph> {
    private static final int WAYS_PER_REPORT = 1024;
    private static final String NOT_FOR_VANS = "footway,construction,cycleway,path,steps,bridleway,corridor,platform";

    @Override
    public String folderName() {
        return profile.word() + "-3";
    }

    @Override
    public String subject() {
        return "streets";
    }

    @Override
    public int heapPerByte() {
        return profile == TravelProfile.VAN ? 6 : 10;
    }

    @Override
    public Class<StreetGraph> type() {
        return StreetGraph.class;
    }

    @Override
    public StreetGraph create(Path extract, Path folder, Progress progress) throws IOException {
        OsmReader.silenceProtobuf();
        try {
            return new StreetGraph(hopper(extract, folder, progress).importOrLoad(), profile);
        } catch (RuntimeException e) {
            if (!isAboutOrder(e)) {
                throw e;
            }
            Path sorted = folder.resolveSibling("sorted.osm");
            OsmSorter.sort(extract, sorted, () -> progress.report("Sorting the extract", -1));
            return new StreetGraph(hopper(sorted, folder, progress).importOrLoad(), profile);
        }
    }

    /** Only the message tells this failure from others. */
    private static boolean isAboutOrder(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("must be located before"));
    }

    @Override
    public StreetGraph load(Path folder) throws IOException {
        GraphHopper hopper = hopper(folder, folder, Progress.IGNORED).setAllowWrites(false);
        if (!hopper.load()) {
            throw new IOException("No graph in " + folder);
        }
        return new StreetGraph(hopper, profile);
    }

    private GraphHopper hopper(Path extract, Path folder, Progress progress) {
        String values =
                switch (profile) {
                    case VAN -> "car_access, car_average_speed, road_access";
                    case BIKE -> "bike_access, bike_average_speed, hike_rating, mtb_rating";
                    case FOOT -> "foot_access, foot_average_speed, hike_rating";
                };
        GraphHopperConfig config = new GraphHopperConfig()
                .putObject("datareader.file", extract.toString())
                .putObject("graph.location", folder.toString())
                .putObject("graph.encoded_values", values + ", " + DeliveryTags.NO_STOPPING)
                .putObject("import.osm.ignored_highways", profile == TravelProfile.VAN ? NOT_FOR_VANS : "construction")
                .putObject("index.max_region_search", 10)
                // Sorting fails on a junction with no edge, which an extract with clipped ways can have.
                .putObject("graph.sort", false)
                .setProfiles(List.of(hopperProfile()));
        return new ReportingHopper(progress)
                .setImportRegistry(new DeliveryTags())
                .init(config);
    }

    private Profile hopperProfile() {
        return switch (profile) {
            case VAN -> quickest("!car_access", "car").setTurnCostsConfig(turns(TurnCostsConfig.car()));
            case BIKE ->
                quickest("!bike_access || hike_rating > 1 || mtb_rating > 2", "bike")
                        .setTurnCostsConfig(turns(TurnCostsConfig.bike()));
            case FOOT -> quickest("!foot_access || hike_rating > 1", "foot");
        };
    }

    private Profile quickest(String closedIf, String vehicle) {
        return new Profile(profile.word())
                .setCustomModel(new CustomModel()
                        .addToPriority(Statement.If(closedIf, Statement.Op.MULTIPLY, "0"))
                        .addToSpeed(Statement.If("true", Statement.Op.LIMIT, vehicle + "_average_speed")));
    }

    /** Penalties in requests let GraphHopper's own router, which checks ours, keep out of destination-only streets. */
    private TurnCostsConfig turns(TurnCostsConfig restrictions) {
        return restrictions.setUTurnCosts(profile.uTurnSeconds()).setAllowTurnPenaltyInRequest(true);
    }

    /** Reports how its import is going, and saves the second that GraphHopper takes to load country borders. */
    private static final class ReportingHopper extends GraphHopper {
        private final Progress progress;
        private long firstWay;
        private long seen;
        private long ways;

        ReportingHopper(Progress progress) {
            this.progress = progress;
        }

        @Override
        protected void importOSM() {
            OSMReader reader = new OSMReader(getBaseGraph(), getOSMParsers(), getReaderConfig()) {
                @Override
                protected boolean acceptWay(ReaderWay way) {
                    count(way);
                    return super.acceptWay(way);
                }
            };
            createBaseGraphAndProperties();
            try {
                reader.setFile(_getOSMFile()).readGraph();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            // An interrupted PBF reader pretends that the file has ended.
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            progress.report("Indexing streets", -1);
        }

        /** The reader has no listener, but it asks about every way, once in each of its two passes. */
        private void count(ReaderWay way) {
            if (seen == 0) {
                firstWay = way.getId();
            } else if (ways == 0 && way.getId() == firstWay) {
                ways = seen;
            }
            if (seen++ % WAYS_PER_REPORT == 0) {
                progress.report("Importing streets", ways == 0 ? -1 : Math.min(1, (seen - ways) / (double) ways));
            }
        }
    }
}
