package tourlens.fleet.elimination;

import java.util.BitSet;
import tourlens.fleet.core.Instance;

/**
 * Keeps the routes short and changing by relocating a customer, swapping two, or exchanging tails. Each move is the best
 * that is not tabu among those of a sample of customers, and a rise in distance costs more for those that often move.
 */
final class TabuSearch {
    /** How many customers are looked at for a move. Fewer make the search wander, and more make it descend. */
    static final int USUAL_SAMPLE = 20;

    private static final int NEIGHBOURS = 20;

    private enum Kind {
        NONE,
        RELOCATE,
        SWAP,
        TAILS
    }

    private final Search search;
    private final Instance instance;
    private final Wall wall;
    private final Tails tails;
    private final int[] customers;
    private final int tenure;
    // By customer. The row is Wall.NONE for those under attack, which take no part.
    private final int[] rowOf;
    private final int[] positionOf;
    private final long[] tabuUntil;
    private final BitSet sorted = new BitSet();
    private long iteration;
    private double distance;
    private double shortest;

    // The best move so far. Its places are positions, but a gap for the end of a relocation and cuts for tails.
    private Kind kind = Kind.NONE;
    private double value;
    private double change;
    private int mover;
    private int partner;
    private int place;
    private int otherRow;
    private int otherPlace;

    TabuSearch(Search search) {
        this.search = search;
        instance = search.instance();
        wall = search.wall();
        tails = new Tails(instance);
        customers = instance.customers();
        tenure = search.tuning().count(Constant.TABU_TENURE);
        rowOf = new int[instance.size()];
        positionOf = new int[instance.size()];
        tabuUntil = new long[instance.size()];
    }

    /** The short search that lies between two tries to place a customer. */
    void shake() {
        run(search.tuning().count(Constant.TABU_MOVES), USUAL_SAMPLE, () -> {});
    }

    /** Makes up to so many moves, and calls back after each that gives the shortest plan of this run. */
    void run(int moves, int sample, Runnable onShorter) {
        for (int index = 0; index < wall.size(); index++) {
            locate(index);
        }
        search.work().add(customers.length);
        distance = wall.length();
        shortest = distance;
        for (int made = 0; made < moves && !search.work().isOver(); made++) {
            iteration++;
            choose(sample);
            if (kind != Kind.NONE) {
                apply();
            }
            if (distance < shortest - Row.SLACK) {
                shortest = distance;
                onShorter.run();
            }
        }
    }

    private void choose(int sample) {
        kind = Kind.NONE;
        value = Double.POSITIVE_INFINITY;
        for (int drawn = 0;
                drawn < Math.min(sample, customers.length) && !search.work().isOver();
                drawn++) {
            int customer = customers[search.random().nextInt(customers.length)];
            int[] neighbours = neighboursOf(customer);
            int count = rowOf[customer] == Wall.NONE ? 0 : Math.min(NEIGHBOURS, neighbours.length);
            search.work().add(1 + 4L * count);
            for (int rank = 0; rank < count; rank++) {
                int neighbour = neighbours[rank];
                if (rowOf[neighbour] == rowOf[customer]) {
                    weighWithinRow(customer, positionOf[neighbour] - 1);
                    weighWithinRow(customer, positionOf[neighbour]);
                } else if (rowOf[neighbour] != Wall.NONE) {
                    weighBetweenRows(customer, neighbour);
                }
            }
        }
    }

    /** The first look at a customer's neighbours sorts them all, which must count or a stop would come late. */
    private int[] neighboursOf(int customer) {
        if (!sorted.get(customer)) {
            sorted.set(customer);
            search.work().add(10L * customers.length);
        }
        return instance.neighbours(customer);
    }

    private void weighBetweenRows(int customer, int neighbour) {
        Row row = wall.row(rowOf[customer]);
        Row other = wall.row(rowOf[neighbour]);
        int here = positionOf[customer];
        int there = positionOf[neighbour];
        double saving = row.saving(here);
        if (other.carries(instance.demand(customer))) {
            for (int gap = there - 1; gap <= there; gap++) {
                if (other.fits(gap, customer, gap + 1) && row.canSpare(here)) {
                    offer(
                            Kind.RELOCATE,
                            other.detour(gap, customer) - saving,
                            customer,
                            customer,
                            here,
                            rowOf[neighbour],
                            gap);
                }
            }
        }
        double heavier = instance.demand(customer) - instance.demand(neighbour);
        if (other.fits(there - 1, customer, there + 1)
                && row.fits(here - 1, neighbour, here + 1)
                && other.carries(heavier)
                && row.carries(-heavier)) {
            double cost = other.detour(there - 1, customer, there + 1)
                    - other.saving(there)
                    + row.detour(here - 1, neighbour, here + 1)
                    - saving;
            offer(Kind.SWAP, cost, customer, neighbour, here, rowOf[neighbour], there);
        }
        if (tails.isFeasible(row, here, other, there - 1)) {
            offer(
                    Kind.TAILS,
                    row.tailSwapCost(here, other, there - 1),
                    customer,
                    neighbour,
                    here,
                    rowOf[neighbour],
                    there - 1);
        }
    }

    private void weighWithinRow(int customer, int gap) {
        Row row = wall.row(rowOf[customer]);
        int here = positionOf[customer];
        if (gap == here || gap == here - 1) {
            return;
        }
        double cost = row.detour(gap, customer) - row.saving(here);
        if (valueOf(cost, customer, customer) < value && canMove(row, here, gap)) {
            offer(Kind.RELOCATE, cost, customer, customer, here, rowOf[customer], gap);
        }
    }

    /** Drives the part of the row that changes. */
    private boolean canMove(Row row, int position, int gap) {
        boolean forwards = gap > position;
        int first = forwards ? position : gap + 1;
        int last = forwards ? gap : position;
        int previous = row.stop(first - 1);
        double clock = row.leave(first - 1);
        for (int slot = first; slot <= last; slot++) {
            int stop = row.stop(slot == (forwards ? last : first) ? position : forwards ? slot + 1 : slot - 1);
            double start = instance.start(stop, clock + instance.travel(previous, stop));
            if (start > instance.closes(stop) + Row.SLACK) {
                return false;
            }
            clock = start + instance.service(stop);
            previous = stop;
        }
        return clock + instance.travel(previous, row.stop(last + 1)) <= row.latest(last + 1) + Row.SLACK;
    }

    private double valueOf(double cost, int customer, int other) {
        boolean tabu = tabuUntil[customer] >= iteration || tabuUntil[other] >= iteration;
        if (tabu && distance + cost >= shortest - Row.SLACK) {
            return Double.POSITIVE_INFINITY;
        }
        Frequencies frequencies = search.frequencies();
        return cost <= 0 ? cost : cost * (frequencies.movePrice(customer) + frequencies.movePrice(other)) / 2;
    }

    private void offer(Kind newKind, double cost, int customer, int other, int from, int toRow, int to) {
        double newValue = valueOf(cost, customer, other);
        if (newValue < value) {
            kind = newKind;
            value = newValue;
            change = cost;
            mover = customer;
            partner = other;
            place = from;
            otherRow = toRow;
            otherPlace = to;
        }
    }

    private void apply() {
        int row = rowOf[mover];
        if (kind == Kind.TAILS) {
            tails.exchange(wall, row, place, otherRow, otherPlace);
        } else if (kind == Kind.SWAP) {
            wall.row(row).replace(place, partner);
            wall.row(otherRow).replace(otherPlace, mover);
        } else if (row == otherRow) {
            wall.row(row).move(place, otherPlace);
        } else {
            wall.row(row).remove(place);
            wall.row(otherRow).insert(otherPlace, mover);
        }
        locate(row);
        locate(otherRow);
        search.work().add(2L * (wall.row(row).size() + wall.row(otherRow).size()));
        double predicted = distance + change;
        distance = wall.length();
        assert Math.abs(distance - predicted) <= 1e-9 * (1 + distance + Math.abs(change)) : kind + " was misjudged";
        forbid(mover);
        if (partner != mover) {
            forbid(partner);
        }
    }

    private void forbid(int customer) {
        tabuUntil[customer] = iteration + 1 + search.random().nextInt(tenure);
        search.frequencies().moved(customer);
    }

    private void locate(int index) {
        Row row = wall.row(index);
        for (int position = 1; position <= row.size(); position++) {
            rowOf[row.stop(position)] = index == wall.attacked() ? Wall.NONE : index;
            positionOf[row.stop(position)] = position;
        }
    }
}
