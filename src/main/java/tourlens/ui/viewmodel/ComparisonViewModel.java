package tourlens.ui.viewmodel;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import tourlens.edit.EditedProblem;
import tourlens.method.Result;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.study.Pin;
import tourlens.study.Recipe;
import tourlens.ui.plan.PlanSnapshot;
import tourlens.ui.tasks.BackgroundTasks;

/** The tours that the current one can be compared with: the driver's, and those pinned. */
public final class ComparisonViewModel {
    public static final String DRIVER = "Driver";
    private static final String GHOST = "Before";

    /**
     * A tour of the route on show.
     *
     * @param pin null for the driver's and for the ghost
     */
    public record NamedPlan(
            String name,
            Result result,
            PlanSnapshot snapshot,
            @Nullable Pin pin) {

        static NamedPlan of(String name, Result result, @Nullable Pin pin) {
            return new NamedPlan(name, result, PlanSnapshot.of(result, null), pin);
        }

        /** A fleet's ghost stays for long, so it is drawn faintly and takes no room of its own. */
        public boolean isFleetGhost() {
            return pin == null && name.equals(GHOST) && snapshot.isFleet();
        }
    }

    private final InputViewModel input;
    private final SolverViewModel solver;
    private final BackgroundTasks.Slot judging;
    private final ObjectProperty<List<Pin>> pins = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<NamedPlan>> ofRoute = new SimpleObjectProperty<>(List.of());
    private final StringProperty compared = new SimpleStringProperty("");
    private final ObjectProperty<Optional<NamedPlan>> reference = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty sideBySide = new SimpleBooleanProperty();
    private final BooleanProperty unsaved = new SimpleBooleanProperty();

    ComparisonViewModel(InputViewModel input, SolverViewModel solver, BackgroundTasks tasks) {
        this.judging = tasks.slot();
        this.input = input;
        this.solver = solver;
        solver.edited().map(EditedProblem::problem).subscribe((before, now) -> {
            judging.cancel();
            show(List.of());
        });
        pins.subscribe((before, now) -> judge());
        solver.solve().subscribe((before, now) -> {
            if (!before.problem().equals(now.problem()) || now.isPending()) {
                judge();
            }
        });
        compared.subscribe((before, now) -> {
            solver.dismissGhost();
            chooseReference();
        });
        solver.stayCloseTo(this::pinnedPlan);
        solver.ghost().subscribe((before, now) -> chooseReference());
    }

    /** Of every route of the data set. */
    public ReadOnlyObjectProperty<List<Pin>> pins() {
        return pins;
    }

    public ReadOnlyObjectProperty<List<NamedPlan>> ofRoute() {
        return ofRoute;
    }

    /** The name of the tour to compare with; empty for none. */
    public StringProperty compared() {
        return compared;
    }

    /** What is drawn beside the current tour: the ghost during a drag, or else the tour compared with. */
    public ReadOnlyObjectProperty<Optional<NamedPlan>> reference() {
        return reference;
    }

    public BooleanProperty sideBySide() {
        return sideBySide;
    }

    /** The tour that has a map of its own beside the current one's, if any. */
    public Optional<NamedPlan> beside() {
        return named(compared.get()).filter(tour -> sideBySide.get());
    }

    /** The plan that a search stays close to, where a weight asks for that: the one compared with, or else the last pinned. */
    private Optional<Plan> pinnedPlan() {
        return named(compared.get())
                .or(() -> ofRoute.get().stream()
                        .filter(tour -> tour.pin() != null)
                        .reduce((earlier, later) -> later))
                .map(tour -> tour.result().plan());
    }

    public Optional<NamedPlan> named(String name) {
        return ofRoute.get().stream().filter(tour -> tour.name().equals(name)).findFirst();
    }

    /** Whether pins have changed since the workspace was saved. */
    public ReadOnlyBooleanProperty unsaved() {
        return unsaved;
    }

    public void toggleCompared(String name) {
        compared.set(compared.get().equals(name) ? "" : name);
    }

    public void pinCurrent() {
        solver.result().get().ifPresent(result -> {
            Recipe recipe = solver.held().get().isPresent()
                    ? solver.recipe().get()
                    : solver.solve().get().recipe();
            add(
                    solver.held().get().isPresent() || result.method().equals(SolverViewModel.EDITED)
                            ? "Edited"
                            : recipe.method().title(),
                    result.plan(),
                    recipe);
        });
    }

    /** Pins a tour from elsewhere, and compares with it. */
    public void pinImported(String name, Plan plan) {
        compared.set(add(name, plan, null));
    }

    private String add(String wanted, Plan plan, @Nullable Recipe recipe) {
        Pin pin = Pin.of(solver.given(), freeName(wanted), plan, recipe);
        change(Stream.concat(pins.get().stream(), Stream.of(pin)));
        return pin.name();
    }

    public void rename(String old, String wanted) {
        if (!wanted.isBlank() && !wanted.strip().equals(old)) {
            String name = freeName(wanted.strip());
            change(pins.get().stream().map(pin -> isOfRoute(pin, old) ? pin.renamed(name) : pin));
            if (compared.get().equals(old)) {
                compared.set(name);
            }
        }
    }

    public void remove(String name) {
        change(pins.get().stream().filter(pin -> !isOfRoute(pin, name)));
        if (compared.get().equals(name)) {
            compared.set("");
        }
    }

    private boolean isOfRoute(Pin pin, String name) {
        return pin.route().equals(input.problem().get().id()) && pin.name().equals(name);
    }

    /** Makes a tour the current one, with its settings if it has any. */
    public void bringBack(NamedPlan tour) {
        solver.bringBack(recipeOf(tour.pin()), tour.result());
    }

    public void restore(List<Pin> saved) {
        pins.set(saved);
        unsaved.set(false);
    }

    /** Carries pins over from the input that was open before. */
    public void adopt(List<Pin> carried) {
        pins.set(carried);
        unsaved.set(!carried.isEmpty());
    }

    public void markSaved(List<Pin> saved) {
        unsaved.set(!saved.equals(pins.get()));
    }

    private void change(Stream<Pin> next) {
        pins.set(next.toList());
        unsaved.set(true);
    }

    private String freeName(String wanted) {
        Problem problem = input.problem().get();
        Set<String> taken = Stream.concat(
                        Stream.ofNullable(problem.driverRoute()).map(driven -> DRIVER),
                        pins.get().stream()
                                .filter(pin -> pin.route().equals(problem.id()))
                                .map(Pin::name))
                .collect(Collectors.toSet());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? wanted : wanted + " " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** A pin keeps the conditions that it was made under; other tours are judged under the present ones. */
    private Recipe recipeOf(@Nullable Pin pin) {
        Recipe own = pin == null ? null : pin.recipe();
        return own == null ? solver.solve().get().recipe() : own;
    }

    private void judge() {
        Problem problem = solver.given();
        Recipe present = recipeOf(null);
        List<Pin> own = pins.get().stream()
                .filter(pin -> pin.route().equals(problem.id()))
                .toList();
        judging.runQuietly(task -> judged(problem, present, own), this::show);
    }

    private static List<NamedPlan> judged(Problem problem, Recipe present, List<Pin> pins) {
        List<NamedPlan> plans = new ArrayList<>();
        Route driven = problem.driverRoute();
        if (driven != null) {
            plans.add(NamedPlan.of(DRIVER, present.fittedTo(problem).judge(problem, "actual", Plan.of(driven)), null));
        }
        for (Pin pin : pins) {
            Recipe recipe = Objects.requireNonNullElse(pin.recipe(), present).fittedTo(problem);
            plans.add(NamedPlan.of(pin.name(), recipe.judge(problem, "pinned", pin.planOn(problem)), pin));
        }
        return List.copyOf(plans);
    }

    private void show(List<NamedPlan> plans) {
        ofRoute.set(plans);
        chooseReference();
    }

    private void chooseReference() {
        Optional<NamedPlan> ghost = solver.ghost().get().map(result -> NamedPlan.of(GHOST, result, null));
        reference.set(ghost.or(() -> named(compared.get())));
    }
}
