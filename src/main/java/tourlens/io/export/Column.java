package tourlens.io.export;

import java.util.function.Function;

/** A column of an exported table whose rows are of type {@code R}. */
record Column<R>(String heading, Function<R, Value> value) {
    static <R> Column<R> text(String heading, Function<R, String> text) {
        return new Column<>(heading, row -> new Value.Text(text.apply(row)));
    }

    Value in(R row) {
        return value.apply(row);
    }
}
