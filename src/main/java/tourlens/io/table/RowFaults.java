package tourlens.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import tourlens.io.file.Excerpt;
import tourlens.model.BadInputException;
import tourlens.model.Words;

/** Gathers a table's faults, so that the user learns of all of them at once. */
public final class RowFaults {
    private static final int TOLD_IN_FULL = 5;
    private static final int LISTED = 40;
    private static final int KEPT = 5_000;

    /** More than one fault. The message has the first few in full, and the places of the others. */
    public static final class Several extends BadInputException {
        private final transient List<RowFault> faults;
        private final int count;

        private Several(String message, List<RowFault> faults, int count) {
            super(message);
            this.faults = faults;
            this.count = count;
        }
    }

    private final List<RowFault> faults = new ArrayList<>();
    private int count;

    /** The faults of rows that a failure stands for; none if it concerns no row. */
    public static List<RowFault> in(BadInputException failure) {
        return failure instanceof Several several
                ? several.faults
                : failure instanceof RowFault one ? List.of(one) : List.of();
    }

    public void add(RowFault fault) {
        if (count++ < KEPT) {
            faults.add(fault);
        }
    }

    public void addAll(BadInputException failure) {
        in(failure).forEach(this::add);
        count += failure instanceof Several several ? several.count - several.faults.size() : 0;
    }

    /** What is read, or {@code otherwise} after noting the fault. */
    public <T> T attempt(Supplier<T> reading, T otherwise) {
        try {
            return reading.get();
        } catch (RowFault fault) {
            add(fault);
            return otherwise;
        }
    }

    public void throwIfAny() {
        if (count == 1) {
            throw faults.get(0);
        }
        if (count > 1) {
            faults.sort(Comparator.comparingInt(RowFault::row));
            throw new Several(message(), List.copyOf(faults), count);
        }
    }

    private String message() {
        StringBuilder text = new StringBuilder(faults.get(0).table() + " has " + Words.count(count, "fault") + ".");
        faults.stream().limit(TOLD_IN_FULL).forEach(fault -> text.append("\n  ").append(fault.getMessage()));
        if (count > TOLD_IN_FULL) {
            List<String> places = faults.stream()
                    .skip(TOLD_IN_FULL)
                    .limit(LISTED)
                    .map(fault -> fault.row()
                            + (fault.heading().isEmpty() ? "" : " under " + Excerpt.quoted(fault.heading())))
                    .toList();
            int unlisted = count - TOLD_IN_FULL - places.size();
            text.append("\n  Further faults, by row: ").append(String.join(", ", places));
            text.append(unlisted > 0 ? " and " + unlisted + " more." : ".");
        }
        return text.toString();
    }
}
