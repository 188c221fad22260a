package tourlens.ui.tasks;

import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import tourlens.model.BadInputException;

/** What the window has to tell: one quiet status line, and an error that stays until it is dismissed. */
public final class Notices {
    private final StringProperty status = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");

    public ReadOnlyStringProperty status() {
        return status;
    }

    /** Empty when all is well. */
    public ReadOnlyStringProperty error() {
        return error;
    }

    public void tell(String sentence) {
        status.set(sentence);
    }

    public void dismiss() {
        error.set("");
    }

    /** Shows a failure as a sentence. One that is not the input's fault also goes to the thread's handler, to be logged. */
    public void report(Throwable failure) {
        if (failure instanceof BadInputException) {
            error.set(failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            error.set(
                    "Tourlens ran out of memory. Start it with a larger heap, such as java -Xmx2g, or use a smaller input.");
        } else {
            error.set(
                    "Tourlens ran into a defect of its own, and your work is unchanged. Please report it: " + failure);
            Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), failure);
        }
    }
}
