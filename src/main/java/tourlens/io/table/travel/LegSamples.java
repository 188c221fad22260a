package tourlens.io.table.travel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import tourlens.io.file.PlaceIds;
import tourlens.io.table.Sheet;
import tourlens.io.table.Warnings;
import tourlens.model.BadInputException;
import tourlens.model.TravelCurve;
import tourlens.model.Unit;

/** A long table's samples of the legs from one place, in plain arrays since there may be millions. */
final class LegSamples {
    private final int origin;
    private final Map<Integer, TravelCurve> curves = new ConcurrentHashMap<>();
    private int[] targets = {};
    private int[] rows = {};
    private double[] departures = {};
    private double[] durations = {};
    private int size;

    LegSamples(int origin) {
        this.origin = origin;
    }

    void add(int target, double departure, double duration, int row) {
        if (size == targets.length) {
            int room = size + size / 2 + 2;
            targets = Arrays.copyOf(targets, room);
            rows = Arrays.copyOf(rows, room);
            departures = Arrays.copyOf(departures, room);
            durations = Arrays.copyOf(durations, room);
        }
        targets[size] = target;
        rows[size] = row;
        departures[size] = departure;
        durations[size++] = duration;
    }

    /** Sorts the samples by target and departure, drops repeats, and lets no later start arrive earlier. */
    void settle(Sheet sheet, PlaceIds places, Warnings warnings) {
        List<Sample> sorted = IntStream.range(0, size)
                .mapToObj(i -> new Sample(targets[i], departures[i], durations[i], rows[i]))
                .sorted(Comparator.comparingInt(Sample::target).thenComparingDouble(Sample::departure))
                .toList();
        size = 0;
        for (int i = 0; i < sorted.size(); i++) {
            Sample sample = sorted.get(i);
            if (i == 0 || sorted.get(i - 1).target != sample.target) {
                add(sample.target, sample.departure, sample.duration, sample.row);
            } else {
                Supplier<String> leg = () -> sheet.place(sample.row) + ": the leg from " + places.id(origin) + " to "
                        + places.id(sample.target);
                addAfter(sorted.get(i - 1), sample, leg, warnings);
            }
        }
    }

    private void addAfter(Sample before, Sample sample, Supplier<String> leg, Warnings warnings) {
        if (sample.departure == before.departure) {
            if (sample.duration != before.duration) {
                throw new BadInputException(leg.get() + " takes " + Unit.number(sample.duration) + " s here and "
                        + Unit.number(before.duration) + " s in row " + before.row + ". Remove one of them.");
            }
            warnings.add("repeated", () -> leg.get() + " repeats row " + before.row + " and was counted once.");
            return;
        }
        if (sample.row < before.row) {
            warnings.add("unsorted", () -> leg.get() + " is listed before an earlier departure; they were sorted.");
        }
        double least = departures[size - 1] + durations[size - 1] - sample.departure;
        if (sample.duration < least) {
            warnings.add(
                    "overtaking",
                    () -> leg.get() + " starts later than in row " + before.row
                            + " but arrives earlier. It was raised from " + Unit.number(sample.duration) + " s to "
                            + Unit.number(least) + " s, so that both arrive together.");
        }
        add(sample.target, sample.departure, Math.max(sample.duration, least), sample.row);
    }

    /** NaN if there is no sample. */
    double firstTime(int target) {
        int first = firstAtOrAfter(target);
        return first < size && targets[first] == target ? durations[first] : Double.NaN;
    }

    /** Made once, and shared by all routes that have this leg. */
    TravelCurve curve(int target) {
        return curves.computeIfAbsent(target, absent -> {
            int first = firstAtOrAfter(target);
            int end = firstAtOrAfter(target + 1);
            return new TravelCurve(
                    Arrays.copyOfRange(departures, first, end), Arrays.copyOfRange(durations, first, end));
        });
    }

    private int firstAtOrAfter(int target) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (targets[middle] < target) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private record Sample(int target, double departure, double duration, int row) {}
}
