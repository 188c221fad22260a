package tourlens.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import tourlens.io.table.UnmatchedColumnsException;
import tourlens.ui.draw.Controls;

/** The first rows of a table whose columns could not be matched, with a choice of field above each. */
final class ColumnSheet extends VBox {
    private static final String KEEP = "(keep as it is)";
    private static final int ROWS = 6;

    private final Map<String, ComboBox<String>> choices = new LinkedHashMap<>();

    private final Set<String> guessedFields;

    ColumnSheet(UnmatchedColumnsException table) {
        super(12);
        guessedFields = table.guessed().keySet();
        GridPane grid = new GridPane();
        grid.getStyleClass().add("report");
        List<String> headings = table.headings();
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            grid.addColumn(column, choice(column, heading, table.guessed()), cell(heading, "strong"));
            for (List<String> row : table.preview().stream().limit(ROWS).toList()) {
                grid.addColumn(column, cell(column < row.size() ? row.get(column) : "", "muted"));
            }
        }
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setPrefSize(760, 220);

        Label reason = Controls.paragraph(table.reason()
                + " Choose the field above each column. Stops need lat and lng, or an id and a table of travel"
                + " times.");
        reason.setPrefWidth(760);
        getChildren().addAll(reason, scroll);
    }

    private ComboBox<String> choice(int column, String heading, Map<String, String> guessed) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(KEEP));
        box.getItems().addAll(UnmatchedColumnsException.fields());
        box.setId("column-" + column);
        box.setAccessibleText("Field of the column " + heading);
        box.getStyleClass().add(Styles.SMALL);
        box.setVisibleRowCount(14);
        box.setValue(guessed.keySet().stream()
                .filter(field -> heading.equals(guessed.get(field)))
                .findFirst()
                .orElse(KEEP));
        // A field has one column, so choosing it here frees it elsewhere.
        box.valueProperty().subscribe((before, now) -> choices.values().stream()
                .filter(other -> !other.equals(box) && other.getValue().equals(now))
                .forEach(other -> other.setValue(KEEP)));
        choices.put(heading, box);
        return box;
    }

    private static Label cell(String text, String style) {
        Label cell = Controls.label(text, style);
        cell.setMaxWidth(150);
        return cell;
    }

    /** Headings by field. A guess that the user took back is empty, or the reader would make it again. */
    Map<String, String> assigned() {
        Map<String, String> assigned = new HashMap<>();
        guessedFields.forEach(field -> assigned.put(field, ""));
        choices.forEach((heading, box) -> assigned.put(box.getValue(), heading));
        assigned.remove(KEEP);
        return assigned;
    }
}
