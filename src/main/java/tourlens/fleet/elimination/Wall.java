package tourlens.fleet.elimination;

import java.util.Arrays;
import tourlens.fleet.core.Instance;
import tourlens.fleet.core.Routes;
import tourlens.fleet.core.TimedRoute;
import tourlens.model.Plan;

/** The plan that the search works on. One of its rows may be under attack: that one takes no customers. */
final class Wall extends Routes {
    static final int NONE = -1;

    private final Instance instance;
    private Row[] rows = new Row[0];
    private int attacked = NONE;

    Wall(Instance instance) {
        this.instance = instance;
    }

    int size() {
        return rows.length;
    }

    Row row(int index) {
        return rows[index];
    }

    int indexOf(Row row) {
        return Arrays.asList(rows).indexOf(row);
    }

    void add(Row row) {
        rows = Arrays.copyOf(rows, rows.length + 1);
        rows[rows.length - 1] = row;
    }

    /** Puts a row in another's place and returns the old one, to be put back or reused. */
    Row exchange(int index, Row row) {
        Row old = rows[index];
        rows[index] = row;
        return old;
    }

    /** The index of the row under attack, or {@link #NONE}. */
    int attacked() {
        return attacked;
    }

    void attack(int index) {
        attacked = index;
    }

    /** Ends the attack and drops the empty rows. Until then, every row keeps its index. */
    void settle() {
        attacked = NONE;
        rows = Arrays.stream(rows).filter(row -> row.size() > 0).toArray(Row[]::new);
    }

    @Override
    protected TimedRoute[] routes() {
        return rows;
    }

    /** Starts again from a plan, with no row under attack. */
    void restore(Plan plan) {
        attacked = NONE;
        rows = plan.routes().stream()
                .map(route -> new Row(instance, route.toArray()))
                .toArray(Row[]::new);
    }
}
