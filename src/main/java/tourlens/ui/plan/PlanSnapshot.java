package tourlens.ui.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tourlens.method.Mark;
import tourlens.method.Result;
import tourlens.method.Step;
import tourlens.method.ZoneOrder;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Visit;
import tourlens.model.Zoning;

/** One step of a solve, or a finished plan, with what the views need computed. It never changes. */
public final class PlanSnapshot {
    private static final int HOURS_SAMPLED = 24;
    private static final int LONGEST_LABEL = 4;

    private final Problem problem;
    private final Plan plan;
    private final Schedule schedule;
    private final Zoning zoning;
    private final List<Integer> zoneOrder;
    private final List<Mark> marks;
    private final String sentence;
    private final boolean finished;
    // By stop: its vehicle and its place in that vehicle's route, or −1.
    private final int[] vehicle;
    private final int[] place;
    private final double[] delay;

    private PlanSnapshot(
            Problem problem,
            Plan plan,
            @Nullable ZoneOrder zones,
            List<Mark> marks,
            String sentence,
            boolean finished) {
        this.problem = problem;
        this.plan = plan;
        this.schedule = Schedule.of(problem, plan);
        this.zoning =
                zones != null ? zones.zoning() : problem.hasZones() ? Zoning.of(problem) : Zoning.ofDropOffs(List.of());
        this.zoneOrder = zones == null || finished ? List.of() : zones.zones();
        this.marks = marks;
        this.sentence = sentence;
        this.finished = finished;
        this.vehicle = new int[problem.size()];
        this.place = new int[problem.size()];
        Arrays.fill(vehicle, -1);
        Arrays.fill(place, -1);
        for (int route = 0; route < plan.routes().size(); route++) {
            for (int position = 0; position < plan.routes().get(route).size(); position++) {
                vehicle[plan.routes().get(route).stop(position)] = route;
                place[plan.routes().get(route).stop(position)] = position;
            }
        }
        this.delay = problem.travel().variesWithTime() ? delays(problem, schedule) : new double[0];
    }

    public static PlanSnapshot blank(Problem problem, String sentence) {
        return new PlanSnapshot(problem, Plan.EMPTY, null, List.of(), sentence, false);
    }

    public static PlanSnapshot of(Problem problem, Step step) {
        return new PlanSnapshot(problem, step.plan(), step.zones(), step.marks(), step.sentence(), false);
    }

    /** A finished plan, on the method's own zones if it has some. */
    public static PlanSnapshot of(Result result, @Nullable ZoneOrder zones) {
        return new PlanSnapshot(
                result.problem(), result.plan(), zones, result.solution().marks(), Wording.summary(result), true);
    }

    private static double[] delays(Problem problem, Schedule schedule) {
        double[] delays = new double[problem.size()];
        schedule.visits().forEach(visit -> {
            double free = visit.drive();
            for (int hour = 0; hour < HOURS_SAMPLED; hour++) {
                free = Math.min(free, problem.travel().between(visit.from(), visit.stop(), 3600.0 * hour));
            }
            delays[visit.stop()] = free > 0 ? visit.drive() / free - 1 : 0;
        });
        return delays;
    }

    public Problem problem() {
        return problem;
    }

    public Plan plan() {
        return plan;
    }

    public Schedule schedule() {
        return schedule;
    }

    public boolean hasZones() {
        return zoning.size() > 1;
    }

    /** Covers the stops only if {@link #hasZones}. */
    public Zoning zoning() {
        return zoning;
    }

    public List<Integer> zoneOrder() {
        return zoneOrder;
    }

    public <M extends Mark> List<M> marks(Class<M> kind) {
        return marks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public String sentence() {
        return sentence;
    }

    public boolean isFinished() {
        return finished;
    }

    /** Figures are those of the finished plan, which a step must not seem to claim as its own. */
    public String figuresTitle() {
        return finished ? "Figures" : "Final figures";
    }

    public boolean isFleet() {
        return problem.fleet() != null || plan.routes().size() > 1;
    }

    public boolean hasPlan() {
        return plan.routes().stream().anyMatch(route -> route.size() > 0);
    }

    /** A tour that is still being built has no leg back to the depot. */
    public boolean returnsToDepot() {
        return finished || isFleet() || plan.stops().count() == problem.size() - 1;
    }

    /** The visits of a vehicle that are worth drawing. */
    public List<Visit> visits(int route) {
        List<Visit> all = schedule.trips().get(route).visits();
        return returnsToDepot() && all.size() > 1 ? all : all.subList(0, all.size() - 1);
    }

    /** The index of the route that serves a stop, or −1. */
    public int vehicleOf(int stop) {
        return vehicle[stop];
    }

    /** A stop's place in its route, from 1; 0 if it has none. */
    public int numberOf(int stop) {
        return place[stop] + 1;
    }

    /** What a stop's disc and bar say. In a fleet places repeat, so it is the id, as in the sentences, where that fits. */
    public String labelOf(int stop) {
        String id = problem.stop(stop).id();
        return isFleet() && id.length() <= LONGEST_LABEL ? id : String.valueOf(numberOf(stop));
    }

    public Optional<Visit> visitTo(int stop) {
        return stop < 0 || stop >= vehicle.length || vehicle[stop] < 0
                ? Optional.empty()
                : Optional.of(schedule.trips().get(vehicle[stop]).visits().get(place[stop]));
    }

    /** How much longer than at its best hour the leg to a stop takes: 0.5 is half as long again. */
    public double delayTo(int stop) {
        return delay.length == 0 ? 0 : delay[stop];
    }
}
