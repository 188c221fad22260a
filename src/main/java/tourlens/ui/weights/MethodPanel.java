package tourlens.ui.weights;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.method.Settings;
import tourlens.model.BadInputException;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.ui.draw.Controls;
import tourlens.ui.state.Session;
import tourlens.ui.state.Solve;
import tourlens.ui.state.Solving;

/** Chooses the method, and shows a control for each parameter that it declares. */
public final class MethodPanel extends VBox {
    private static final double CHOICE_WIDTH = 244;

    private final Session session;
    private final Solving solving;
    private final Sweeps sweeps;
    private final ComboBox<Method> methods = new ComboBox<>(FXCollections.observableArrayList(Catalogue.all()));
    private final VBox usual = new VBox(7);
    private final VBox rare = new VBox(7);
    private final List<Runnable> refreshers = new ArrayList<>();
    private final TextField seed = new TextField();
    private final TextField timeLimit = new TextField();
    private List<Parameter> shown = List.of();

    public MethodPanel(Session session) {
        this.session = session;
        this.solving = session.solving();
        this.sweeps = new Sweeps(session);
        Button reset = Controls.iconButton(
                "reset",
                Feather.ROTATE_CCW,
                "Reset to the paper's or the model's values",
                () -> solving.set(Settings.DEFAULTS));
        reset.disableProperty()
                .bind(solving.recipe().map(recipe -> recipe.settings().values().isEmpty()));
        Label obstacle = Controls.paragraph("", "obstacle");
        obstacle.setId("obstacle");
        obstacle.textProperty().bind(solving.solve().map(Solve::obstacle));
        Label summary = Controls.paragraph("", "muted", "fine");
        summary.textProperty()
                .bind(solving.recipe().map(recipe -> recipe.method().summary()));
        TitledPane advanced = new TitledPane(
                "Advanced",
                new VBox(
                        7,
                        rare,
                        effortRow("Seed", "seed", seed, "Another seed gives another search."),
                        effortRow(
                                "Time limit in seconds",
                                "time-limit",
                                timeLimit,
                                "With none, a method stops on a count of work, so that it repeats exactly.")));
        advanced.setId("advanced");
        advanced.setExpanded(false);
        advanced.setAnimated(false);

        VBox body = new VBox(
                9,
                Controls.shownWhen(obstacle.textProperty().isNotEmpty(), obstacle),
                modelRow(),
                usual,
                advanced,
                summary);
        body.getStyleClass().add("settings");
        ScrollPane scroll = new ScrollPane(body);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setPrefHeight(100);
        VBox top = new VBox(4, Controls.heading("Method", reset), methodBox());
        top.getStyleClass().add("panel");
        getChildren().addAll(top, Controls.growing(scroll));

        Stream.of(
                        solving.recipe(),
                        solving.solve().map(Solve::serial),
                        sweeps.byParameter(),
                        sweeps.current(),
                        session.settings().palette())
                .forEach(cause -> cause.subscribe((before, now) -> refresh()));
        refresh();
    }

    private ComboBox<Method> methodBox() {
        methods.setId("method");
        methods.setAccessibleText("Method");
        methods.setMaxWidth(Double.MAX_VALUE);
        methods.setVisibleRowCount(16);
        methods.setButtonCell(Controls.cell(method -> Controls.label(method.title(), "strong")));
        // The cells say why a method does not suit, which depends on the route, so they are made anew for each showing.
        methods.setOnShowing(event -> methods.setCellFactory(list -> {
            ListCell<Method> cell = Controls.cell(this::methodView);
            cell.setPrefWidth(USE_COMPUTED_SIZE);
            return cell;
        }));
        methods.valueProperty().subscribe((before, now) -> solving.choose(now));
        return methods;
    }

    private Node methodView(Method method) {
        Optional<String> objection = solving.objection(method);
        VBox view = new VBox(
                1,
                Controls.row(
                        8,
                        Controls.label(method.title(), objection.isPresent() ? "muted" : "strong"),
                        Controls.label(method.name(), "muted", "fine")));
        objection.ifPresent(why -> view.getChildren().add(wrapped(why)));
        view.setPrefWidth(CHOICE_WIDTH);
        view.setMaxWidth(CHOICE_WIDTH);
        return view;
    }

    /** A cell asks for its height without a width, so the label must know its own. */
    private static Label wrapped(String text) {
        Label label = Controls.paragraph(text, "muted", "fine");
        label.setPrefWidth(CHOICE_WIDTH);
        return label;
    }

    private Node modelRow() {
        Button drop = Controls.iconButton(
                "drop-model",
                Feather.X,
                "Solve without the model",
                () -> solving.change(solving.recipe().get().withModel(null)));
        HBox row = Controls.row(
                6, new FontIcon(Feather.BOOK_OPEN), Controls.label("Using a learned model"), Controls.spring(), drop);
        row.getStyleClass().add("model");
        return Controls.shownWhen(solving.recipe().map(recipe -> recipe.model() != null), row);
    }

    private Node effortRow(String label, String id, TextField field, String help) {
        field.setId(id);
        field.setPromptText("none");
        Controls.describe(field, help);
        RangeRow.whenEntered(field, this::enterEffort);
        return Controls.row(5, Controls.label(label), Controls.spring(), field);
    }

    private void enterEffort() {
        try {
            String limit = timeLimit.getText().strip().replace(',', '.');
            OptionalDouble seconds =
                    limit.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(new BigDecimal(limit).doubleValue());
            if (seconds.orElse(1) <= 0) {
                throw new NumberFormatException(limit);
            }
            solving.change(solving.recipe()
                    .get()
                    .withEffort(Long.parseLong(seed.getText().strip()), seconds));
        } catch (NumberFormatException wrong) {
            session.notices()
                    .report(new BadInputException(
                            "The seed is a whole number, and the time limit is empty or a number of seconds above 0.",
                            wrong));
        }
        refresh();
    }

    private void refresh() {
        Recipe recipe = solving.recipe().get();
        methods.setValue(recipe.method());
        List<Parameter> parameters = solving.parameters();
        if (!parameters.equals(shown)) {
            shown = parameters;
            rebuild(recipe.method());
        }
        refreshers.forEach(Runnable::run);
        seed.setText(String.valueOf(recipe.seed()));
        timeLimit.setText(
                recipe.timeLimit().isPresent()
                        ? BigDecimal.valueOf(recipe.timeLimit().getAsDouble())
                                .stripTrailingZeros()
                                .toPlainString()
                        : "");
    }

    private void rebuild(Method method) {
        refreshers.clear();
        usual.getChildren().clear();
        rare.getChildren().clear();
        Set<String> swept = method.traits().contains(Method.Trait.FAST)
                ? method.parameters().stream().map(Parameter::name).collect(Collectors.toSet())
                : Set.of();
        for (Parameter parameter : shown) {
            List<Node> rows = (parameter.advanced() ? rare : usual).getChildren();
            if (parameter instanceof Parameter.Range range) {
                RangeRow row = new RangeRow(
                        session,
                        range,
                        swept.contains(range.name())
                                ? Optional.of(new SweepStrip(session, sweeps, range).node())
                                : Optional.empty());
                refreshers.add(row::refresh);
                rows.add(row);
            } else if (parameter instanceof Parameter.Choice choice) {
                rows.add(choiceRow(choice));
            }
        }
    }

    private Node choiceRow(Parameter.Choice choice) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(choice.options()));
        box.setId("choice-" + choice.name());
        box.getStyleClass().add(Styles.SMALL);
        Controls.describe(box, choice.help());
        refreshers.add(() -> box.setValue(solving.recipe().get().settings().of(choice)));
        box.valueProperty().subscribe((before, now) -> {
            Settings settings = solving.recipe().get().settings();
            if (!now.equals(settings.of(choice))) {
                solving.set(settings.with(choice.name(), now));
            }
        });
        return Controls.row(5, Controls.label(choice.label()), Controls.spring(), box);
    }
}
