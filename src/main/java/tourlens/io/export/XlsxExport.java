package tourlens.io.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import tourlens.method.Result;
import tourlens.model.Fleet;
import tourlens.model.Problem;

/** A workbook with the stop table, and for a fleet its vehicles' figures and, if they are listed, their rules. */
final class XlsxExport {
    private XlsxExport() {}

    static void write(Iterator<Result> results, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Tourlens", null);
        if (results.hasNext()) {
            addSheets(workbook, ExportedPlan.of(results.next()), results);
        } else {
            workbook.newWorksheet("Stops");
        }
        workbook.finish();
    }

    private static void addSheets(Workbook workbook, ExportedPlan first, Iterator<Result> others) throws IOException {
        Problem problem = first.problem();
        Fleet fleet = problem.fleet();
        List<Column<ExportedTrip>> figures = VehicleColumns.figures(problem);
        // Only the cells are kept, since each problem holds a matrix.
        List<List<Value>> summary = new ArrayList<>();
        XlsxSheet<PlanRow> stops =
                new XlsxSheet<>(workbook.newWorksheet("Stops"), StopColumns.of(problem, true), first.rows());
        for (ExportedPlan plan = first; plan != null; plan = others.hasNext() ? ExportedPlan.of(others.next()) : null) {
            stops.add(plan.rows());
            plan.trips()
                    .forEach(trip -> summary.add(
                            figures.stream().map(column -> column.in(trip)).toList()));
        }
        stops.finish();
        if (fleet != null) {
            List<Column<List<Value>>> cells = figures.stream()
                    .map(column -> new Column<List<Value>>(column.heading(), row -> row.get(figures.indexOf(column))))
                    .toList();
            addSheet(workbook, "Summary", cells, summary);
        }
        if (fleet != null && problem.listsVehicles()) {
            addSheet(workbook, "Vehicles", VehicleColumns.rules(problem, fleet.listed()), fleet.listed());
        }
    }

    private static <R> void addSheet(Workbook workbook, String name, List<Column<R>> columns, List<R> rows)
            throws IOException {
        XlsxSheet<R> sheet = new XlsxSheet<>(workbook.newWorksheet(name), columns, rows);
        sheet.add(rows);
        sheet.finish();
    }
}
