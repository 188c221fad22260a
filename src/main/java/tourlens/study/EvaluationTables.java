package tourlens.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import tourlens.method.Table;
import tourlens.model.Unit;

/** An evaluation for people to read. */
final class EvaluationTables {
    private final Evaluation evaluation;
    private final List<Standing.Measure> measures;

    EvaluationTables(Evaluation evaluation) {
        this.evaluation = evaluation;
        this.measures = evaluation.measures();
    }

    List<Table> all() {
        List<Table> tables = new ArrayList<>(List.of(means()));
        if (evaluation.standings().size() > 1 && !measures.isEmpty()) {
            tables.add(differences());
        }
        Table learned = learned();
        if (!learned.rows().isEmpty()) {
            tables.add(learned);
        }
        return tables;
    }

    private Table learned() {
        List<List<String>> rows = evaluation.standings().stream()
                .filter(standing -> !standing.learned().isEmpty())
                .map(standing -> List.of(
                        standing.label(),
                        standing.learned().entrySet().stream()
                                .map(value -> value.getKey() + "=" + Unit.number(value.getValue()))
                                .collect(Collectors.joining(", "))))
                .toList();
        return new Table("Learned values, mean over the routes", List.of("Method", "Values"), rows);
    }

    private Table means() {
        List<String> columns = new ArrayList<>(List.of("Method", "Routes"));
        measures.forEach(measure -> columns.add(heading(measure)));
        columns.add("Time per route");
        String folds = evaluation.folds() == Evaluation.NO_FOLDS ? "" : ", " + evaluation.folds() + " folds";
        return new Table(
                "Mean ± standard error" + folds,
                columns,
                evaluation.standings().stream().map(this::meansOf).toList());
    }

    private List<String> meansOf(Standing standing) {
        int feasible = standing.routes().size() - standing.infeasible();
        String routes = feasible
                + (standing.infeasible() == 0 ? "" : ", " + standing.infeasible() + " infeasible")
                + (standing.failed() == 0 ? "" : ", " + standing.failed() + " failed");
        List<String> row = new ArrayList<>(List.of(standing.label(), routes));
        for (Standing.Measure measure : measures) {
            Estimate mean = standing.mean(measure);
            row.add(cell(mean, measure, "") + (mean.count() == feasible ? "" : " (" + mean.count() + " routes)"));
        }
        double seconds = standing.secondsPerRoute();
        row.add(
                Double.isNaN(seconds)
                        ? "–"
                        : seconds < 1 ? Unit.number(1000 * seconds) + " ms" : Unit.number(seconds) + " s");
        return row;
    }

    private Table differences() {
        Standing first = evaluation.standings().get(0);
        List<List<String>> rows = new ArrayList<>();
        for (Standing standing :
                evaluation.standings().subList(1, evaluation.standings().size())) {
            for (Standing.Measure measure : measures) {
                Standing.Difference difference = standing.less(first, measure);
                Estimate estimate = difference.estimate();
                rows.add(List.of(
                        standing.label(),
                        heading(measure),
                        cell(estimate, measure, estimate.mean() > 0 ? "+" : ""),
                        String.valueOf(difference.better()),
                        String.valueOf(estimate.count() - difference.better() - difference.worse()),
                        String.valueOf(difference.worse())));
            }
        }
        return new Table(
                "Difference from " + first.label() + ", route by route (less is better)",
                List.of("Method", "Figure", "Difference", "Better", "Same", "Worse"),
                rows);
    }

    private String cell(Estimate estimate, Standing.Measure measure, String sign) {
        if (estimate.count() == 0) {
            return "–";
        }
        return sign
                + shown(estimate.mean(), measure)
                + (estimate.count() < 2 ? "" : " ± " + shown(estimate.error(), measure));
    }

    private String shown(double value, Standing.Measure measure) {
        String number =
                switch (measure) {
                    case SCORE, ZONE_SCORE -> String.format(Locale.ROOT, "%.4f", value);
                    case VEHICLES -> Unit.number(value);
                    case TRAVEL, FINISH, LATE -> evaluation.unit().duration(value);
                };
        return number.replace('-', '−');
    }

    private static String heading(Standing.Measure measure) {
        return measure.name().charAt(0)
                + measure.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
