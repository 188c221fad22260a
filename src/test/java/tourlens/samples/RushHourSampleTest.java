package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tourlens.io.Inputs;
import tourlens.io.file.ReadOptions;
import tourlens.method.Method;
import tourlens.method.Model;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.model.Schedule;
import tourlens.study.Catalogue;
import tourlens.study.Solver;

class RushHourSampleTest {
    private static final Path STOPS = RushHourSample.FOLDER.resolve("stops.csv");
    private static final Path PAST_DAYS = RushHourSample.FOLDER.resolve("past-days.csv");
    private static final Path TRAVEL = RushHourSample.FOLDER.resolve("travel.csv");

    @Test
    void theFilesAreWhatTheGeneratorWrites() {
        assertThat(STOPS).content(StandardCharsets.UTF_8).isEqualTo(new RushHourSample().stops());
        assertThat(PAST_DAYS).content(StandardCharsets.UTF_8).isEqualTo(new RushHourSample().pastDays());
        assertThat(TRAVEL).content(StandardCharsets.UTF_8).isEqualTo(new RushHourSample().travel());
    }

    @Test
    void thePastDaysTeachAModelThatSuitsTheDay() {
        ReadOptions options = new ReadOptions(TRAVEL, Map.of(), Progress.IGNORED);
        Method method = Catalogue.named("traffic-learned");
        Model model = method.learner()
                .orElseThrow()
                .learn(Inputs.open(PAST_DAYS, options), Run.standard(), trial -> {})
                .model();
        DataSet input = Inputs.open(STOPS, options);

        Result result = Solver.solve(
                method, input.load(input.routes().get(0).id()), Run.standard().withModel(model));

        assertThat(result.solution().notes()).isEmpty();
    }

    @Test
    void theHourChangesTheBestTour() {
        DataSet input = Inputs.open(STOPS, new ReadOptions(TRAVEL, Map.of(), Progress.IGNORED));
        Problem day = input.load(input.routes().get(0).id());
        Method method = Catalogue.bestFor(day);
        Result morning = Solver.solve(method, day, Run.standard());
        Result evening = Solver.solve(method, day, Run.standard().with(Settings.DEFAULTS.with("departure", "17:00")));

        assertThat(day.departure()).isEqualTo(7 * 3600);
        assertThat(Schedule.of(day, evening.plan()).finish())
                .isGreaterThan(morning.figures().finish() + 300);
    }
}
