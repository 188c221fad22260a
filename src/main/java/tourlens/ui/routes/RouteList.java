package tourlens.ui.routes;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import tourlens.method.Result;
import tourlens.model.DataSet;
import tourlens.model.Provenance;
import tourlens.model.RouteSummary;
import tourlens.model.Words;
import tourlens.study.Batch;
import tourlens.study.Recipe;
import tourlens.ui.draw.Span;
import tourlens.ui.state.Activities;
import tourlens.ui.state.Activity;
import tourlens.ui.state.Figure;
import tourlens.ui.state.Session;
import tourlens.ui.state.Wording;

/** The routes of the open data set, filtered and sorted, with what "solve all" found for each. */
public final class RouteList {
    /** Dao et al. tune and report separately for routes of one, two and more super-zones. */
    static final List<String> SUBSETS = List.of("1 super-zone", "2 super-zones", "3 or more super-zones");

    /** What solving a route gave. The numbers are not numbers where it gave none. */
    record Verdict(double score, double travel, String drive, String remark) {
        static final Verdict UNSOLVED = new Verdict(Double.NaN, Double.NaN, "", "");

        static Verdict of(Batch.Outcome outcome) {
            Result result = outcome.result();
            if (result == null) {
                return new Verdict(Double.NaN, Double.NaN, "", String.valueOf(outcome.error()));
            }
            return new Verdict(
                    result.figures().score().orElse(Double.NaN),
                    result.figures().travel(),
                    Figure.DRIVE.text(result),
                    String.join(" ", result.faults()));
        }
    }

    /** A bar of the histogram. */
    record Bin(int subset, Span scores) {}

    private final Session session;
    private final Activities.Slot solving;
    private final ObservableList<RouteSummary> all = FXCollections.observableArrayList();
    private final FilteredList<RouteSummary> matching = new FilteredList<>(all);
    private final SortedList<RouteSummary> shown = new SortedList<>(matching);
    private final StringProperty filter = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Bin>> bin = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Map<String, Verdict>> verdicts = new SimpleObjectProperty<>(Map.of());
    private final StringProperty solvedWith = new SimpleStringProperty("");

    public RouteList(Session session) {
        this.session = session;
        this.solving = session.activities().slot();
        session.input().opened().subscribe(opened -> {
            solving.cancel();
            forgetVerdicts("");
            filter.set("");
            all.setAll(opened.map(open -> open.data().routes()).orElse(List.of()));
        });
        filter.subscribe((before, now) -> applyFilter());
        bin.subscribe((before, now) -> applyFilter());
    }

    ObservableList<RouteSummary> all() {
        return all;
    }

    SortedList<RouteSummary> shown() {
        return shown;
    }

    /** Words that must all occur in a route's id, station, date or quality. */
    StringProperty filter() {
        return filter;
    }

    ObjectProperty<Optional<Bin>> bin() {
        return bin;
    }

    ReadOnlyObjectProperty<Map<String, Verdict>> verdicts() {
        return verdicts;
    }

    /** The method and settings that the verdicts are of. */
    ReadOnlyStringProperty solvedWith() {
        return solvedWith;
    }

    ReadOnlyBooleanProperty busy() {
        return solving.busy();
    }

    Verdict verdict(RouteSummary route) {
        return verdicts.get().getOrDefault(route.id(), Verdict.UNSOLVED);
    }

    static int subsetOf(RouteSummary route) {
        return Math.max(1, Math.min(SUBSETS.size(), route.superZones())) - 1;
    }

    private void applyFilter() {
        List<String> words = Pattern.compile("\\s+")
                .splitAsStream(filter.get().toLowerCase(Locale.ROOT))
                .toList();
        matching.setPredicate(route -> {
            Provenance about = route.provenance();
            String text = String.join(" ", route.id(), about.station(), about.date(), about.quality())
                    .toLowerCase(Locale.ROOT);
            double score = verdict(route).score();
            return words.stream().allMatch(text::contains)
                    && bin.get()
                            .map(bar -> bar.subset() == subsetOf(route)
                                    && score >= bar.scores().from()
                                    && score < bar.scores().to())
                            .orElse(true);
        });
    }

    /** Shows the route before or after the present one in the list. */
    public void showNeighbour(int by) {
        String current = session.input().problem().get().id();
        int next = by
                + IntStream.range(0, shown.size())
                        .filter(i -> shown.get(i).id().equals(current))
                        .findFirst()
                        .orElse(-by);
        if (next >= 0 && next < shown.size()) {
            session.showRoute(shown.get(next).id());
        }
    }

    /** Solves every route by the current recipe, on every core. What is done when it is stopped is kept. */
    public void solveAll() {
        session.input().opened().get().ifPresent(open -> {
            Recipe recipe = session.solving().recipe().get();
            forgetVerdicts(Wording.recipe(recipe));
            solving.run("Solving all routes", activity -> solveAll(open.data(), recipe, activity), found -> {
                verdicts.set(found);
                session.notices()
                        .tell("Solved " + found.size() + " of " + Words.count(all.size(), "route") + " with "
                                + recipe.method().name() + ".");
            });
        });
    }

    private Map<String, Verdict> solveAll(DataSet data, Recipe recipe, Activity activity) {
        Map<String, Verdict> found = new ConcurrentHashMap<>();

        int total = data.routes().size();
        try {
            Batch.solve(data, recipe.method(), recipe.job(activity::shouldStop), outcome -> {
                // A search that was cut short would be scored as if it had had its time.
                activity.checkpoint();
                found.put(outcome.id(), Verdict.of(outcome));
                activity.inform("Solving route " + found.size() + " of " + total, (double) found.size() / total);
                if (found.size() % Math.max(1, total / 40) == 0) {
                    activity.show(() -> verdicts.set(Map.copyOf(found)));
                }
            });
        } catch (CancellationException stopped) {
            // The routes that are done still count.
        }
        return Map.copyOf(found);
    }

    private void forgetVerdicts(String recipe) {
        bin.set(Optional.empty());
        verdicts.set(Map.of());
        solvedWith.set(recipe);
    }
}
