package tourlens.streets.address;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import tourlens.model.Position;

/** A square of a grid over the earth, about 500 m wide. */
record Cell(int column, int row) {
    static final double METRES = 500;
    private static final double DEGREES = METRES / 111_200;

    static Cell of(Position place) {
        // Whole degrees of latitude, so that the rows of a town share their columns.
        double shrink = StrictMath.cos(Math.toRadians(Math.rint(place.y())));
        return new Cell((int) Math.floor(place.x() * shrink / DEGREES), (int) Math.floor(place.y() / DEGREES));
    }

    /** This cell and those up to so many steps from it. */
    List<Cell> around(int steps) {
        List<Cell> cells = new ArrayList<>();
        for (int east = -steps; east <= steps; east++) {
            for (int north = -steps; north <= steps; north++) {
                cells.add(new Cell(column + east, row + north));
            }
        }
        return cells;
    }

    static List<List<Site>> groups(List<Site> sites) {
        return groups(sites, Site::position);
    }

    /** Splits things into groups with about a kilometre or more between them. */
    static <T> List<List<T>> groups(List<T> things, Function<T, Position> placeOf) {
        Map<Cell, List<T>> left = things.stream()
                .collect(Collectors.groupingBy(
                        thing -> of(placeOf.apply(thing)), LinkedHashMap::new, Collectors.toList()));
        List<List<T>> groups = new ArrayList<>();
        while (!left.isEmpty()) {
            List<T> group = new ArrayList<>();
            Deque<Cell> open = new ArrayDeque<>(List.of(left.keySet().iterator().next()));
            while (!open.isEmpty()) {
                Cell cell = open.pop();
                List<T> inside = left.remove(cell);
                if (inside != null) {
                    group.addAll(inside);
                    open.addAll(cell.around(1));
                }
            }
            groups.add(group);
        }
        return groups;
    }
}
