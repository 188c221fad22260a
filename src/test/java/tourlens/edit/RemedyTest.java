package tourlens.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tourlens.measure.Unserved;
import tourlens.measure.Violation;
import tourlens.model.Fleet;
import tourlens.model.Load;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Schedule;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;
import tourlens.model.Unit;

class RemedyTest {
    private static List<Remedy> remedies(Problem problem, Plan plan, int stop) {
        return Remedy.of(problem, plan, stop, vehicle -> true, () -> {});
    }

    private static boolean fits(Problem problem, Plan plan, int stop) {
        return IntStream.range(0, problem.fleet().vehicles())
                .anyMatch(vehicle -> Days.cheapestRoute(problem, vehicle, plan.route(vehicle), stop)
                        .isPresent());
    }

    @Test
    void everyRemedyServesTheStopAndBreaksNoRule() {
        int checked = 0;
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = Days.of(seed, 16);
            Plan plan = Days.firstFit(problem);
            for (int stop : Unserved.stops(problem, plan)) {
                for (Remedy remedy : remedies(problem, plan, stop)) {
                    Problem changed = EditedProblem.of(problem)
                            .with(Edits.NONE.plus(remedy.edits()), EditedProblem.NO_STREETS)
                            .problem();
                    Plan next = remedy.move().plan();

                    assertThat(next.stops())
                            .contains(stop)
                            .hasSize((int) plan.stops().count() + 1);
                    assertThat(Schedule.of(changed, next).trips())
                            .flatMap(trip -> Violation.of(changed, trip))
                            .isEmpty();
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(20);
    }

    @Test
    void aRemedyIsOfferedExactlyWhereCountingUpFindsOne() {
        int compared = 0;
        for (int seed = 0; seed < 8; seed++) {
            Problem problem = Days.of(seed, 15);
            Plan plan = Days.firstFit(problem);
            for (int stop : Unserved.stops(problem, plan)) {
                List<String> sentences = remedies(problem, plan, stop).stream()
                        .map(Remedy::sentence)
                        .toList();
                OptionalInt minutes = IntStream.rangeClosed(1, 400)
                        .filter(more -> fits(later(problem, stop, more), plan, stop))
                        .findFirst();
                OptionalInt kilograms = IntStream.rangeClosed(1, 40)
                        .filter(more -> fits(larger(problem, more), plan, stop))
                        .findFirst();

                assertThat(sentences.stream()
                                .filter(text -> text.matches("End the window[^,]*, at ....."))
                                .map(text -> text.substring(0, text.indexOf(" later"))))
                        .containsExactlyElementsOf(minutes.stream()
                                .mapToObj(
                                        more -> "End the window of S" + stop + " " + Unit.SECONDS.duration(60.0 * more))
                                .toList());
                assertThat(sentences.stream()
                                .filter(text -> text.matches("Let \\S+ carry \\d+ kg more"))
                                .count())
                        .isEqualTo(kilograms.stream().count());
                compared += (minutes.isPresent() ? 1 : 0) + (kilograms.isPresent() ? 1 : 0);
            }
        }
        assertThat(compared).isGreaterThan(8);
    }

    private static Problem later(Problem problem, int stop, int minutes) {
        List<Stop> stops = new ArrayList<>(problem.stops());
        TimeWindow window = stops.get(stop).window();
        stops.set(stop, stops.get(stop).withWindow(new TimeWindow(window.start(), window.end() + 60.0 * minutes)));
        return problem.withStops(stops);
    }

    private static Problem larger(Problem problem, int kilograms) {
        return problem.withFleet(Fleet.of(problem.fleet().listed().stream()
                .map(vehicle -> vehicle.withCapacity(Load.of(vehicle.capacity(0) + kilograms)))
                .toList()));
    }

    private static Problem withOneStop(Map<String, String> cells) {
        return EditedProblem.changed(Days.of(1, 1), List.of(new Edit(Edit.Kind.CHANGE_STOP, "S1", cells)));
    }

    @Test
    void aHeavyStopNeedsExactlyWhatTheLargestVehicleLacks() {
        assertThat(remedies(withOneStop(Map.of("demand (kg)", "190")), Plan.EMPTY, 1))
                .map(Remedy::sentence)
                .containsExactly("Let large carry 40 kg more");
    }

    @Test
    void whereNoOneRuleIsEnoughSeveralAreEased() {
        assertThat(remedies(withOneStop(Map.of("demand (kg)", "160", "skills", "fridge")), Plan.EMPTY, 1))
                .map(Remedy::sentence)
                .containsExactly("Let large carry 10 kg more, and give large the skill fridge");
    }

    @Test
    void aStopThatFitsNeedsNone() {
        assertThat(remedies(Days.of(1, 1), Plan.EMPTY, 1)).isEmpty();
    }
}
