package tourlens.driver.places;

import java.util.List;
import tourlens.model.Position;

/** A past route, as the cell of each stop in the order driven. */
public record CellRoute(List<Integer> columns, List<Integer> rows) {

    public CellRoute {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        if (columns.isEmpty() || columns.size() != rows.size()) {
            throw new IllegalArgumentException(
                    "A route cannot have " + columns.size() + " columns and " + rows.size() + " rows");
        }
    }

    static CellRoute of(List<Position> stops, Grid grid) {
        List<Position> cells = stops.stream().map(grid::project).toList();
        return new CellRoute(
                cells.stream().map(cell -> (int) Math.rint(cell.x())).toList(),
                cells.stream().map(cell -> (int) Math.rint(cell.y())).toList());
    }

    int size() {
        return columns.size();
    }
}
