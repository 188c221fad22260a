package tourlens.io.tsplib;

import java.util.List;
import java.util.stream.IntStream;
import tourlens.io.lines.SourceLine;
import tourlens.model.Problem;
import tourlens.model.Unit;

/** Which node is which stop. The first depot moves to the front, and the other nodes keep their order. */
final class Nodes {
    private final int size;
    private final int firstNumber;
    private final List<Integer> depots;

    Nodes(Contents contents) {
        size = contents.size();
        firstNumber = contents.firstNumber();
        depots = contents.depots();
    }

    /** The index in the file of a stop. */
    int indexOf(int stop) {
        if (stop == Problem.DEPOT) {
            return depots.get(0);
        }
        return stop <= depots.get(0) ? stop - 1 : stop;
    }

    /** The stop that the file means by a node's number. */
    int stopNumbered(double number, SourceLine place) {
        double index = number - firstNumber;
        if (index < 0 || index >= size || index != Math.rint(index)) {
            throw place.fault("there is no node " + Unit.number(number) + ".");
        }
        if (index == depots.get(0)) {
            return Problem.DEPOT;
        }
        return index < depots.get(0) ? (int) index + 1 : (int) index;
    }

    int depotNumbered(double number, SourceLine place) {
        int stop = stopNumbered(number, place);
        if (!isDepot(stop)) {
            throw place.fault("node " + id(stop) + " is no depot. Name a depot, or add it to DEPOT_SECTION.");
        }
        return stop;
    }

    String id(int stop) {
        return Integer.toString(indexOf(stop) + firstNumber);
    }

    boolean isDepot(int stop) {
        return depots.contains(indexOf(stop));
    }

    IntStream depots() {
        return IntStream.range(0, size).filter(this::isDepot);
    }

    IntStream customers() {
        return IntStream.range(0, size).filter(stop -> !isDepot(stop));
    }
}
