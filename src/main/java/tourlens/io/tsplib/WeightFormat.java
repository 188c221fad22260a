package tourlens.io.tsplib;

import tourlens.io.file.Excerpt;
import tourlens.io.lines.Numerals;
import tourlens.io.lines.SourceLine;
import tourlens.model.TravelMatrix;
import tourlens.model.TravelTimes;

/** The values of {@code EDGE_WEIGHT_FORMAT} that describe a matrix. A triangle by columns is the other one by rows. */
enum WeightFormat {
    FULL_MATRIX,
    UPPER_ROW,
    LOWER_ROW,
    UPPER_DIAG_ROW,
    LOWER_DIAG_ROW,
    UPPER_COL,
    LOWER_COL,
    UPPER_DIAG_COL,
    LOWER_DIAG_COL;

    private static final String ADVICE = " Check DIMENSION and EDGE_WEIGHT_FORMAT, and that the file is whole.";

    /** Some copies of Eilon's instances announce a diagonal and have none. A real one would start with a 0. */
    WeightFormat fitting(Cursor cursor, int size) {
        if (!name().contains("_DIAG") || cursor.atSectionEnd() || cursor.copy().number() == 0) {
            return this;
        }
        Cursor end = cursor.copy();
        boolean lacksDiagonal = end.skipSection() == size * (size - 1) / 2 && !end.atEnd();
        return lacksDiagonal ? valueOf(name().replace("_DIAG", "")) : this;
    }

    /** Line breaks mean nothing, and nor does the diagonal. */
    TravelMatrix read(Cursor cursor, int size) {
        double[] weights = new double[size * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (!holds(row, column)) {
                    continue;
                }
                if (cursor.atSectionEnd()) {
                    throw cursor.place().fault("the weights end in row " + (row + 1) + " of " + size + "." + ADVICE);
                }
                String word = cursor.word();
                if (row != column) {
                    weights[row * size + column] = weight(word, cursor.place());
                    if (this != FULL_MATRIX) {
                        weights[column * size + row] = weights[row * size + column];
                    }
                }
            }
        }
        if (!cursor.atSectionEnd()) {
            cursor.word();
            throw cursor.place().fault("there are more weights than " + this + " has for " + size + " nodes." + ADVICE);
        }
        return TravelMatrix.wrapping(size, weights, TravelTimes.Origin.GIVEN);
    }

    private boolean holds(int row, int column) {
        return switch (this) {
            case FULL_MATRIX -> true;
            case UPPER_ROW, LOWER_COL -> column > row;
            case LOWER_ROW, UPPER_COL -> column < row;
            case UPPER_DIAG_ROW, LOWER_DIAG_COL -> column >= row;
            case LOWER_DIAG_ROW, UPPER_DIAG_COL -> column <= row;
        };
    }

    private static double weight(String word, SourceLine place) {
        double weight = Numerals.parse(word, place);
        if (weight < 0) {
            throw place.fault("the weight " + Excerpt.quoted(word) + " is negative. Add a constant to all weights.");
        }
        return weight;
    }
}
