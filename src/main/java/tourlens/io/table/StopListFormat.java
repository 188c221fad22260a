package tourlens.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tourlens.io.file.InputFormat;
import tourlens.io.file.ReadOptions;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.model.Unit;

/** Users' own lists of stops. */
public final class StopListFormat implements InputFormat {
    @Override
    public boolean recognises(Path input, String head) {
        return head.startsWith("route,id\n");
    }

    @Override
    public DataSet read(Path input, ReadOptions options) {
        TravelTable table = TravelTable.of(options)
                .orElseThrow(() -> new BadInputException(input + " has no coordinates. Give times with --travel."));
        Map<String, List<Stop>> routes = new LinkedHashMap<>();
        DelimitedText.read(input, Answers.NONE, row -> 0).rows().skip(1).forEach(row -> routes.computeIfAbsent(
                        row.cell(0), id -> new ArrayList<>())
                .add(Stop.at(row.cell(1), null)));
        List<Problem> problems = routes.entrySet().stream()
                .map(route -> Problem.of(
                        route.getKey(),
                        route.getValue(),
                        table.between(route.getKey(), route.getValue(), new Remarks()),
                        Surface.NONE,
                        Unit.SECONDS))
                .toList();
        return table.listedIn(DataSet.of(problems, List.of(input)));
    }
}
