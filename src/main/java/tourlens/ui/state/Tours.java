package tourlens.ui.state;

import java.util.ArrayList;
import java.util.List;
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
import tourlens.method.Result;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.model.Route;
import tourlens.study.Pin;
import tourlens.study.Recipe;

/** The tours that the current one can be compared with: the driver's, and those pinned. */
public final class Tours {
    public static final String DRIVER = "Driver";

    /**
     * A tour of the route on show.
     *
     * @param pin null for the driver's and for the ghost
     */
    public record Tour(
            String name,
            Result result,
            Frame frame,
            @Nullable Pin pin) {

        static Tour of(String name, Result result, @Nullable Pin pin) {
            return new Tour(name, result, Frame.of(result, null), pin);
        }
    }

    private final Input input;
    private final Solving solving;
    private final ObjectProperty<List<Pin>> pins = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Tour>> ofRoute = new SimpleObjectProperty<>(List.of());
    private final StringProperty compared = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Tour>> rival = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty sideBySide = new SimpleBooleanProperty();
    private final BooleanProperty unsaved = new SimpleBooleanProperty();

    Tours(Input input, Solving solving) {
        this.input = input;
        this.solving = solving;
        pins.subscribe((before, now) -> judge());
        solving.solve().map(Solve::problem).subscribe((before, now) -> judge());
        compared.subscribe((before, now) -> chooseRival());
        solving.ghost().subscribe((before, now) -> chooseRival());
    }

    /** Of every route of the data set. */
    public ReadOnlyObjectProperty<List<Pin>> pins() {
        return pins;
    }

    public ReadOnlyObjectProperty<List<Tour>> ofRoute() {
        return ofRoute;
    }

    /** The name of the tour to compare with; empty for none. */
    public StringProperty compared() {
        return compared;
    }

    /** What is drawn beside the current tour: the ghost during a drag, or else the tour compared with. */
    public ReadOnlyObjectProperty<Optional<Tour>> rival() {
        return rival;
    }

    public BooleanProperty sideBySide() {
        return sideBySide;
    }

    /** The tour that has a map of its own beside the current one's, if any. */
    public Optional<Tour> beside() {
        return named(compared.get()).filter(tour -> sideBySide.get());
    }

    public Optional<Tour> named(String name) {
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
        solving.result().get().ifPresent(result -> {
            Recipe recipe = solving.held().get().isPresent()
                    ? solving.recipe().get()
                    : solving.solve().get().recipe();
            add(solving.held().get().isPresent() ? "Edited" : recipe.method().title(), result.plan(), recipe);
        });
    }

    /** Pins a tour from elsewhere, and compares with it. */
    public void pinImported(String name, Plan plan) {
        compared.set(add(name, plan, null));
    }

    private String add(String wanted, Plan plan, @Nullable Recipe recipe) {
        Pin pin = Pin.of(input.problem().get(), freeName(wanted), plan, recipe);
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
    public void bringBack(Tour tour) {
        solving.bringBack(recipeOf(tour.pin()), tour.result());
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
        Set<String> taken = ofRoute.get().stream().map(Tour::name).collect(Collectors.toSet());
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? wanted : wanted + " " + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** A pin keeps the conditions that it was made under; other tours are judged under the present ones. */
    private Recipe recipeOf(@Nullable Pin pin) {
        Recipe own = pin == null ? null : pin.recipe();
        return own == null ? solving.solve().get().recipe() : own;
    }

    private void judge() {
        Problem problem = input.problem().get();
        List<Tour> tours = new ArrayList<>();
        Route driven = problem.driverRoute();
        if (driven != null) {
            tours.add(
                    Tour.of(DRIVER, recipeOf(null).fittedTo(problem).judge(problem, "actual", Plan.of(driven)), null));
        }
        for (Pin pin : pins.get()) {
            if (pin.route().equals(problem.id())) {
                tours.add(Tour.of(
                        pin.name(),
                        recipeOf(pin).fittedTo(problem).judge(problem, "pinned", pin.planOn(problem)),
                        pin));
            }
        }
        ofRoute.set(List.copyOf(tours));
        chooseRival();
    }

    private void chooseRival() {
        Optional<Tour> ghost = solving.ghost().get().map(result -> Tour.of("Before", result, null));
        rival.set(ghost.or(() -> named(compared.get())));
    }
}
