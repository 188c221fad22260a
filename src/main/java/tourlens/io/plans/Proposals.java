package tourlens.io.plans;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tourlens.io.file.FileKind;
import tourlens.io.file.TextFile;
import tourlens.io.table.stops.OrderTable;
import tourlens.measure.Unserved;
import tourlens.model.BadInputException;
import tourlens.model.Plan;
import tourlens.model.Problem;

/** The plans that one file proposes, read once and matched to problems as they load. */
public final class Proposals {
    /** The key of a plan whose file does not say which route it is for. */
    static final String UNNAMED = "";

    private final Map<String, Proposal> byRoute;
    private final Optional<BigDecimal> statedCost;

    private Proposals(String source, Map<String, Proposal> byRoute) {
        this(source, byRoute, Optional.empty());
    }

    private Proposals(String source, Map<String, Proposal> byRoute, Optional<BigDecimal> statedCost) {
        if (byRoute.isEmpty()) {
            throw new BadInputException(source + ": It proposes no order of stops.");
        }
        this.byRoute = byRoute;
        this.statedCost = statedCost;
    }

    /** Throws a {@link BadInputException} if the file as a whole cannot be read. */
    public static Proposals read(Path file) {
        if (FileKind.of(file) == FileKind.ZIP) {
            OrderTable table = OrderTable.ofWorkbook(file);
            return new Proposals(
                    file.toString(), ordered(table).orElseGet(() -> Map.of(UNNAMED, new StopList(table.text()))));
        }
        return parse(file.toString(), TextFile.read(file));
    }

    static Proposals parse(String source, String text) {
        if (JsonProposals.recognises(text)) {
            return new Proposals(source, JsonProposals.read(source, text));
        }
        return SolutionFiles.read(text)
                .map(routes -> new Proposals(source, Map.of(UNNAMED, routes), SolutionFiles.statedCost(text)))
                .orElseGet(() -> new Proposals(
                        source,
                        ordered(OrderTable.ofText(source, text)).orElseGet(() -> Map.of(UNNAMED, new StopList(text)))));
    }

    private static Optional<Map<String, Proposal>> ordered(OrderTable table) {
        return table.entries().map(TableProposals::of);
    }

    /** The cost that a solution file gives for its plan. */
    public Optional<BigDecimal> statedCost() {
        return statedCost;
    }

    /** The routes that the file names; none for a solution file or a bare list, which hold one plan for any route. */
    public List<String> routes() {
        return byRoute.keySet().stream().filter(route -> !route.equals(UNNAMED)).toList();
    }

    /**
     * Empty if the file has nothing for this problem. The plan may miss or repeat stops, which its faults will tell.
     *
     * @throws BadInputException if the proposal is invalid, as when it names a stop that the problem lacks
     */
    public Optional<Plan> planFor(Problem problem) {
        return Optional.ofNullable(byRoute.getOrDefault(problem.id(), byRoute.get(UNNAMED)))
                .map(proposal -> proposal.planFor(problem));
    }

    /**
     * For an input of one route, whose id may be just its file's name: also takes the file's only plan under another id,
     * if that serves exactly these customers.
     */
    public Optional<Plan> planForOnly(Problem problem) {
        return planFor(problem).or(() -> byRoute.size() == 1 ? renamed(problem) : Optional.empty());
    }

    private Optional<Plan> renamed(Problem problem) {
        try {
            return Optional.of(byRoute.values().iterator().next().planFor(problem))
                    .filter(plan -> Unserved.stops(problem, plan).length == 0);
        } catch (BadInputException ofAnotherProblem) {
            return Optional.empty();
        }
    }
}
