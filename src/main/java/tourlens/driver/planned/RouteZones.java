package tourlens.driver.planned;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tourlens.driver.stops.StopCheck;
import tourlens.model.TravelMatrix;
import tourlens.model.Zoning;

/** A route's zones: their names, and how far apart they are. Zone 0 is the station. */
public final class RouteZones {
    public static final int STATION = Zoning.DEPOT_ZONE;

    // Keeps the logarithm finite for zones that touch, as a share of the usual time between neighbouring zones.
    private static final double LEAST_RATIO = 0.1;

    private final Zoning zoning;
    private final StopCheck stop;
    private final @Nullable ZoneName[] names;
    private final int[] superZones;

    private final double[][] meanTime;
    private final double[][] logLeast;
    private final double[][] logMean;

    public RouteZones(Zoning zoning, TravelMatrix times, StopCheck stop) {
        this.zoning = zoning;
        this.stop = stop;
        int size = zoning.size();
        names = new ZoneName[size];
        Arrays.setAll(names, zone -> ZoneName.parse(zoning.id(zone)));
        superZones = superZones(zoning);
        meanTime = new double[size][];
        double[][] leastTime = new double[size][];
        measure(times, leastTime);
        double usual = usualStep();
        logLeast = toLogarithms(leastTime, usual);
        logMean = toLogarithms(Arrays.stream(meanTime).map(this::copy).toArray(double[][]::new), usual);
    }

    /** The number of zones, the station included. */
    public int size() {
        return names.length;
    }

    public Zoning zoning() {
        return zoning;
    }

    public String label(int zone) {
        return zoning.id(zone).name();
    }

    /** For every loop over all pairs of these zones. */
    public StopCheck stopCheck() {
        return stop;
    }

    /** Null unless the name has Amazon's form. */
    @Nullable
    public ZoneName name(int zone) {
        return names[zone];
    }

    public boolean sameSuperZone(int one, int other) {
        return superZones[one] == superZones[other];
    }

    public boolean sameCluster(int one, int other) {
        ZoneName name = names[one];
        ZoneName otherName = names[other];
        return name != null && otherName != null && name.sameCluster(otherName);
    }

    /** The mean time from a stop of one zone to a stop of the other. */
    public double meanTime(int from, int to) {
        return meanTime[from][to];
    }

    /** The logarithm of {@link #meanTime} over the usual time between neighbouring zones, and so free of any unit. */
    public double logMean(int from, int to) {
        return logMean[from][to];
    }

    /** As {@link #logMean}, for the two closest stops. */
    public double logLeast(int from, int to) {
        return logLeast[from][to];
    }

    /** Each super-zone is known by its first zone. */
    private static int[] superZones(Zoning zoning) {
        Map<String, Integer> firstZone = new HashMap<>();
        int[] superZones = new int[zoning.size()];
        for (int zone = 1; zone < superZones.length; zone++) {
            superZones[zone] = firstZone.merge(zoning.id(zone).superZone(), zone, Math::min);
        }
        return superZones;
    }

    /** Reads the matrix row by row, so that a large one stays in the processor's cache. */
    private void measure(TravelMatrix times, double[][] leastTime) {
        int[][] stops = IntStream.range(0, size()).mapToObj(zoning::stopsOf).toArray(int[][]::new);
        for (int from = 0; from < size(); from++) {
            double[] least = new double[size()];
            leastTime[from] = least;
            meanTime[from] = new double[size()];
            double[] sum = new double[size()];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (int one : stops[from]) {
                stop.check();
                for (int other = 0; other < times.size(); other++) {
                    int to = zoning.zoneOf(other);
                    least[to] = Math.min(least[to], times.between(one, other));
                    sum[to] += times.between(one, other);
                }
            }
            for (int to = 0; to < size(); to++) {
                meanTime[from][to] = sum[to] / stops[from].length / stops[to].length;
            }
        }
    }

    /** The median time from a zone to the nearest one that is somewhere else. */
    private double usualStep() {
        double[] nearest = IntStream.range(1, size())
                .mapToDouble(this::nearestTime)
                .sorted()
                .toArray();
        return nearest.length == 0 ? 1 : nearest[nearest.length / 2];
    }

    private double nearestTime(int from) {
        stop.check();
        return IntStream.range(0, size())
                .filter(to -> to != from && meanTime[from][to] > 0)
                .mapToDouble(to -> meanTime[from][to])
                .min()
                .orElse(1);
    }

    private double[] copy(double[] row) {
        stop.check();
        return row.clone();
    }

    /** Overwrites the times, since with thousands of zones a copy is a quarter of the heap. */
    private double[][] toLogarithms(double[][] times, double usual) {
        for (double[] row : times) {
            stop.check();
            Arrays.setAll(row, to -> StrictMath.log(LEAST_RATIO + Math.max(0, row[to]) / usual));
        }
        return times;
    }
}
