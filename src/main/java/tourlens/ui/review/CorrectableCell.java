package tourlens.ui.review;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import tourlens.io.table.stops.TableReview.Line;

/** A cell of the table that is marked if it is faulty or corrected. Enter, or leaving it, keeps what was typed. */
final class CorrectableCell extends TableCell<Line, Line> {
    private static final PseudoClass FAULTY = PseudoClass.getPseudoClass("faulty");
    private static final PseudoClass CORRECTED = PseudoClass.getPseudoClass("corrected");

    private final Function<Line, String> text;
    private final Function<Line, Optional<String>> fault;
    private final Predicate<Line> corrected;
    private final BiConsumer<Line, String> correct;
    private Runnable keepTyped = () -> {};

    CorrectableCell(
            Function<Line, String> text,
            Function<Line, Optional<String>> fault,
            Predicate<Line> corrected,
            BiConsumer<Line, String> correct) {
        this.text = text;
        this.fault = fault;
        this.corrected = corrected;
        this.correct = correct;
    }

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
        super.updateItem(line, empty);
        if (!isEditing()) {
            showText();
        }
    }

    private void showText() {
        Optional<Line> line = Optional.ofNullable(isEmpty() ? null : getItem());
        Optional<String> reason = line.flatMap(fault);
        setGraphic(null);
        setText(line.map(text).orElse("").replace('\n', ' '));
        setTooltip(reason.map(Tooltip::new).orElse(null));
        setAccessibleHelp(reason.orElse(null));
        pseudoClassStateChanged(FAULTY, reason.isPresent());
        pseudoClassStateChanged(CORRECTED, line.filter(corrected).isPresent());
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        Line line = getItem();
        TextField field = new TextField(getText());
        String before = field.getText();
        field.setId("cell-editor");
        keepTyped = () -> {
            if (!field.getText().equals(before)) {
                correct.accept(line, field.getText());
            }
        };
        // Neither key may reach the sheet, whose buttons they would press.
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                field.setText(event.getCode() == KeyCode.ENTER ? field.getText() : before);
                event.consume();
                cancelEdit();
            }
        });
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused) {
                cancelEdit();
            }
        });
        setText(null);
        setGraphic(field);
        field.requestFocus();
        field.selectAll();
    }

    /** The table cancels an edit whenever the user clicks elsewhere, which must not lose what was typed. */
    @Override
    public void cancelEdit() {
        Runnable typed = keepTyped;
        keepTyped = () -> {};
        super.cancelEdit();
        showText();
        typed.run();
    }
}
