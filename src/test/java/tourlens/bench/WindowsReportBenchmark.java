package tourlens.bench;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tourlens.method.Budget;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Solution;
import tourlens.method.Table;
import tourlens.model.Unit;
import tourlens.windows.Drawn;
import tourlens.windows.Runs;

/** Tables 1 and 5 of Giovanardi and Brighenti on instances drawn as theirs were, and the time to prove 30 customers. */
public final class WindowsReportBenchmark implements Benchmark {
    private static final List<String> METHODS = List.of("windows-exact", "windows", "deadline-astar", "deadline");
    private static final double EXACT_SECONDS = 10;

    @Override
    public String name() {
        return "windows-report";
    }

    @Override
    public void run(boolean quick, Consumer<Table> report) throws Exception {
        List<Integer> sizes = quick ? List.of(5, 15) : List.of(5, 10, 15, 20, 30, 40, 50);
        // Keeps the loading of the solver out of the first row.
        solve("windows-exact", 0, 10);
        report.accept(new Table(
                "The report's Table 1, on one drawn instance of each size",
                List.of("Customers", "Method", "Seconds", "Travel", "Makespan", "Outcome"),
                sizes.stream()
                        .flatMap(size -> METHODS.stream().map(method -> comparison(size, solve(method, 1, size))))
                        .toList()));
        int draws = quick ? 5 : 100;
        report.accept(new Table(
                "The report's Table 5, as means over " + draws + " drawn instances of each size",
                List.of(
                        "Customers",
                        "`deadline` feasible",
                        "`deadline-astar` feasible",
                        "Detours",
                        "Direct trips",
                        "Detour share (%)",
                        "Cycles saved (%)"),
                sizes.stream().map(size -> detours(size, draws)).toList()));
        report.accept(new Table(
                "`windows-exact` on 30 customers, warm start included, with a limit of 10 s",
                List.of("Instances", "Proved", "Median seconds", "Longest seconds"),
                List.of(proofs(quick ? 2 : 20))));
    }

    private static Result solve(String method, long seed, int customers) {
        Budget budget = method.equals("windows-exact") ? Budget.ofSeconds(EXACT_SECONDS) : Budget.ofWork();
        return Runs.solve(
                method, Drawn.likeTheReport(seed, customers), Run.standard().with(budget));
    }

    private static List<String> comparison(int customers, Result result) {
        String outcome =
                switch (result.solution().proof()) {
                    case OPTIMAL -> "optimal";
                    case INFEASIBLE -> "proved infeasible";
                    case NONE -> result.feasible() ? "feasible" : "no feasible tour found";
                };
        return List.of(
                Integer.toString(customers),
                "`" + result.method() + "`",
                Texts.decimals(3, result.seconds()),
                result.feasible() ? Unit.number(result.figures().travel()) : "–",
                result.feasible() ? Unit.number(result.figures().finish()) : "–",
                outcome);
    }

    private static List<String> detours(int customers, int draws) {
        List<Result> pure = feasible("deadline", customers, draws);
        List<Result> detouring = feasible("deadline-astar", customers, draws);
        Stream<String> means = Stream.of("Detours", "Direct trips", "Detour share (%)", "Cycles saved (%)")
                .map(name -> detouring.stream()
                        .mapToDouble(result -> Runs.fact(result, name))
                        .filter(Double::isFinite)
                        .average())
                .map(mean -> mean.isPresent() ? Texts.decimals(1, mean.getAsDouble()) : "–");
        return Stream.concat(Stream.of(customers, pure.size(), detouring.size()).map(String::valueOf), means)
                .toList();
    }

    private static List<Result> feasible(String method, int customers, int draws) {
        return IntStream.rangeClosed(1, draws)
                .mapToObj(seed -> solve(method, seed, customers))
                .filter(Result::feasible)
                .toList();
    }

    private static List<String> proofs(int draws) throws Exception {
        List<Result> results =
                Cores.map(IntStream.rangeClosed(1, draws).boxed().toList(), seed -> solve("windows-exact", seed, 30));
        double[] seconds =
                results.stream().mapToDouble(Result::seconds).sorted().toArray();
        long proved = results.stream()
                .filter(result -> result.solution().proof() != Solution.Proof.NONE)
                .count();
        return List.of(
                Integer.toString(draws),
                Long.toString(proved),
                Unit.number((seconds[(draws - 1) / 2] + seconds[draws / 2]) / 2),
                Unit.number(seconds[draws - 1]));
    }
}
