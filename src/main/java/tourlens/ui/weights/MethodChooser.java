package tourlens.ui.weights;

import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import tourlens.method.Method;
import tourlens.study.Catalogue;
import tourlens.ui.draw.Controls;
import tourlens.ui.viewmodel.SolverViewModel;

/** The drop-down of methods. One that does not suit the route says why. */
final class MethodChooser extends ComboBox<Method> {
    private static final double CHOICE_WIDTH = 244;

    private final SolverViewModel solver;

    MethodChooser(SolverViewModel solver) {
        super(FXCollections.observableArrayList(Catalogue.all()));
        this.solver = solver;
        setId("method");
        setAccessibleText("Method");
        setMaxWidth(Double.MAX_VALUE);
        setVisibleRowCount(16);
        setButtonCell(Controls.cell(method -> Controls.label(method.title(), "strong")));
        // The reasons depend on the route, so the cells are made anew for each showing.
        setOnShowing(event -> setCellFactory(list -> {
            ListCell<Method> cell = Controls.cell(this::methodView);
            cell.setPrefWidth(USE_COMPUTED_SIZE);
            return cell;
        }));
        solver.recipe().subscribe(recipe -> setValue(recipe.method()));
        valueProperty().subscribe((before, now) -> solver.choose(now));
    }

    private Node methodView(Method method) {
        Optional<String> objection = solver.objection(method);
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
}
