package tourlens.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import tourlens.study.Estimate;
import tourlens.study.Evaluation;
import tourlens.study.Standing;

/** An evaluation's means as JSON, one line for each contender. */
final class EvaluationJson {
    private EvaluationJson() {}

    static String lines(Evaluation evaluation) {
        StringBuilder lines = new StringBuilder();
        List<Standing> standings = evaluation.standings();
        for (int index = 0; index < standings.size(); index++) {
            Standing standing = standings.get(index);
            ObjectNode line = JsonNodeFactory.instance
                    .objectNode()
                    .put("method", standing.label())
                    .put("routes", standing.routes().size())
                    .put("infeasible", standing.infeasible())
                    .put("failed", standing.failed());
            put(line, "seconds", standing.secondsPerRoute());
            for (Standing.Measure measure : evaluation.measures()) {
                ObjectNode figure =
                        put(line.putObject(measure.name().toLowerCase(Locale.ROOT)), standing.mean(measure));
                if (index > 0) {
                    Standing.Difference difference = standing.less(standings.get(0), measure);
                    put(figure.putObject("difference"), difference.estimate())
                            .put("better", difference.better())
                            .put("worse", difference.worse());
                }
            }
            if (!standing.learned().isEmpty()) {
                ObjectNode learned = line.putObject("learned");
                standing.learned().forEach((name, value) -> put(learned, name, value));
            }
            lines.append(line).append('\n');
        }
        return lines.toString();
    }

    private static ObjectNode put(ObjectNode object, Estimate estimate) {
        put(object, "mean", estimate.mean());
        put(object, "error", estimate.error());
        return object.put("routes", estimate.count());
    }

    private static void put(ObjectNode object, String name, double value) {
        if (Double.isFinite(value)) {
            object.put(name, value);
        } else {
            object.putNull(name);
        }
    }
}
