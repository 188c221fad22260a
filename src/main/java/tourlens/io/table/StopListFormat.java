package tourlens.io.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.DataSet;
import tourlens.model.RouteSummary;

/** Users' own lists of stops. */
public final class StopListFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return head.chars().anyMatch(c -> ",;\t|".indexOf(c) >= 0)
                || head.lines().limit(Sheet.TOP_ROWS).anyMatch(line -> Field.ID.doubt(Heading.of(line)) >= 0);
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        options.progress().report("Reading stops", -1);
        Answers answers = new Answers(options.columns());
        Sheet sheet = DelimitedText.read(input, answers, row -> Header.known(row, answers));
        String name = String.valueOf(input.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        StopTable table = new StopTable(sheet, name, answers, options.travel() != null);
        List<RouteSummary> routes = table.summaries();
        Optional<TravelTable> travel = TravelTable.of(options);
        DataSet data = new DataSet(routes, id -> table.route(id).problem(travel), List.of(input), table.warnings());
        return travel.map(times -> times.listedIn(data)).orElse(data);
    }
}
