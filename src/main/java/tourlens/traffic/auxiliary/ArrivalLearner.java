package tourlens.traffic.auxiliary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import tourlens.method.Budget;
import tourlens.method.Learner;
import tourlens.method.Model;
import tourlens.method.Run;
import tourlens.method.Table;
import tourlens.method.Term;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Unit;
import tourlens.search.Learning;

/**
 * Section 4.1 of Adamo et al.: solve past days, divide the territory into zones, and learn when each zone is reached.
 */
final class ArrivalLearner implements Learner {
    private static final int FEWEST_DAYS = 10;
    private static final int HOLD_OUT_EVERY = 10;
    /** R² needs a spread of arrivals, so a short history holds out more than a tenth. */
    private static final int FEWEST_HELD_OUT = 3;

    private static final int FEWEST_ZONES = 4;
    private static final int MOST_ZONES = 12;

    private static final double LABELLING_SHARE = 0.9;

    @Override
    public Class<? extends Model> modelType() {
        return ArrivalModel.class;
    }

    @Override
    public Learned learn(DataSet history, Run run, Consumer<Trial> trials) {
        requireEnough(history.routes().size());
        Budget labelling = run.budget().share(LABELLING_SHARE);
        List<TrainingDay> labelled =
                Labelling.of(history, run.with(labelling), Learning.stage(0, LABELLING_SHARE, trials));
        // With enough days by the end of labelling's share of the time, learning goes on.
        Learning.cancelIfOver(labelled.size() < FEWEST_DAYS ? labelling : run.budget());
        requireEnough(labelled.size());

        Territory plane = CommonPlane.of(labelled);
        List<TrainingDay> days = labelled.stream()
                .filter(day -> plane.locate(day.problem()).isPresent())
                .toList();
        requireEnough(days.size());
        Unit unit = days.get(0).problem().unit();
        List<ZoneFit> fits = tryZoneCounts(plane, days, run, Learning.stage(LABELLING_SHARE, 1, trials));
        ZoneFit best = Collections.max(fits, Comparator.comparingDouble(ZoneFit::determination));

        IntSummaryStatistics sizes =
                days.stream().mapToInt(day -> day.arrivals().size()).summaryStatistics();
        return new Learned(
                new ArrivalModel(
                        best.territory(), best.network(), best.meanAbsoluteErrors(), sizes.getMin(), sizes.getMax()),
                List.of(dayTable(history, days), zoneTable(fits, best, unit), best.errorTable(unit)));
    }

    private static void requireEnough(int days) {
        if (days < FEWEST_DAYS) {
            throw new BadInputException("Learning arrival times takes at least " + FEWEST_DAYS
                    + " single-vehicle routes of one area, and the input has " + days
                    + " usable. Without coordinates, the routes must share stop ids.");
        }
    }

    static List<ZoneFit> tryZoneCounts(Territory plane, List<TrainingDay> days, Run run, Consumer<Trial> trials) {
        List<ZoneFit.Example> training = new ArrayList<>();
        List<ZoneFit.Example> heldOut = new ArrayList<>();
        for (int index = 0; index < days.size(); index++) {
            TrainingDay day = days.get(index);
            List<Position> places = plane.locate(day.problem()).orElseThrow();
            (isHeldOut(index, days.size()) ? heldOut : training)
                    .add(new ZoneFit.Example(places.subList(1, places.size()), day.arrivals()));
        }
        List<Position> customers =
                training.stream().flatMap(day -> day.customers().stream()).toList();
        int most = (int) Math.min(MOST_ZONES, customers.stream().distinct().count());
        List<ZoneFit> fits = new ArrayList<>();
        for (int zones = Math.min(FEWEST_ZONES, most);
                zones <= most && (fits.isEmpty() || !run.budget().isOver());
                zones++) {
            ZoneFit fit = ZoneFit.of(plane.dividedInto(zones, customers, run.seed()), training, heldOut, run.seed());
            fits.add(fit);
            trials.accept(trial(fit, days.get(0).problem().unit(), (double) zones / most));
        }
        return fits;
    }

    private static boolean isHeldOut(int day, int days) {
        return (day + 1) % Math.min(HOLD_OUT_EVERY, days / FEWEST_HELD_OUT) == 0;
    }

    private static Trial trial(ZoneFit fit, Unit unit, double done) {
        return new Trial(
                "Zones",
                "With " + fit.zones() + " zones, arrivals on the days held out are off by "
                        + unit.duration(fit.meanAbsoluteError()) + " on average; R² is "
                        + Unit.number(fit.determination()) + ".",
                List.of(
                        Term.number("R²", fit.determination()),
                        Term.time("Mean absolute error", fit.meanAbsoluteError()),
                        Term.number("Zones", fit.zones())),
                done);
    }

    private static Table dayTable(DataSet history, List<TrainingDay> days) {
        long exact = days.stream().filter(TrainingDay::exact).count();
        long heldOut = IntStream.range(0, days.size())
                .filter(day -> isHeldOut(day, days.size()))
                .count();
        return new Table(
                "Training days, of which " + heldOut + " are held out",
                List.of("Days", "Count"),
                List.of(
                        List.of("Solved exactly", String.valueOf(exact)),
                        List.of("Solved by local search, without proof", String.valueOf(days.size() - exact)),
                        List.of(
                                "Skipped: faulty, unsuited or out of time",
                                String.valueOf(history.routes().size() - days.size()))));
    }

    private static Table zoneTable(List<ZoneFit> fits, ZoneFit best, Unit unit) {
        return new Table(
                "Number of zones, chosen by R² on the days held out",
                List.of("Zones", "R²", "Mean absolute error"),
                fits.stream()
                        .map(fit -> List.of(
                                fit.zones() + (fit.zones() == best.zones() ? " (chosen)" : ""),
                                String.format(Locale.ROOT, "%.3f", fit.determination()),
                                unit.duration(fit.meanAbsoluteError())))
                        .toList());
    }
}
