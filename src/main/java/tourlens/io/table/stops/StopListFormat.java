package tourlens.io.table.stops;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import tourlens.io.file.FileKind;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.io.file.TextFile;
import tourlens.io.table.Answers;
import tourlens.io.table.Field;
import tourlens.io.table.Heading;
import tourlens.io.table.Sheet;
import tourlens.io.table.source.DelimitedText;
import tourlens.io.table.source.GeoJsonPoints;
import tourlens.io.table.source.GpxPoints;
import tourlens.io.table.source.Workbook;
import tourlens.io.table.travel.TravelTable;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;

/** Users' own lists of stops: delimited text, workbooks, GeoJSON points and GPX waypoints. */
public final class StopListFormat implements InputFormat {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");

    @Override
    public boolean recognises(Path input, String head) {
        if (head.stripLeading().startsWith("<")) {
            return GpxPoints.recognises(head);
        }
        return FileKind.of(input) == FileKind.ZIP
                || GeoJsonPoints.recognises(head)
                || SEPARATOR.matcher(head).find()
                || head.lines().limit(Sheet.TOP_ROWS).anyMatch(line -> Field.ID.isNamedBy(Heading.of(line)));
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        options.progress().report("Reading stops", -1);
        Answers answers = new Answers(options.columns());
        StopTable table = new StopTable(sheet(input, answers), TextFile.stem(input), answers, options.travel() != null);
        List<RouteSummary> routes = table.summaries();
        Optional<TravelTable> travel = TravelTable.of(options);
        DataSet data = new DataSet(routes, id -> table.route(id).problem(travel), List.of(input), table.warnings());
        return travel.map(times -> times.listedIn(data)).orElse(data);
    }

    private static Sheet sheet(Path input, Answers answers) {
        if (FileKind.of(input) == FileKind.ZIP) {
            return Workbook.read(input, answers, Answers.SHEET, Sheet::hasCoordinates);
        }
        String head = TextFile.head(input);
        if (GpxPoints.recognises(head)) {
            return GpxPoints.read(input, answers);
        }
        return GeoJsonPoints.recognises(head)
                ? GeoJsonPoints.read(input, answers)
                : DelimitedText.read(input, answers, row -> Header.known(row, answers));
    }
}
