package tourlens.method;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import tourlens.model.BadInputException;

/** Something a user may set: a slider or a choice in the window, {@code --set name=value} on the command line. */
public sealed interface Parameter {

    String name();

    String label();

    String help();

    /** Whether the window keeps it out of the way. */
    boolean advanced();

    /** Whether a user who types this word means this parameter. */
    default boolean answersTo(String word) {
        return name().equalsIgnoreCase(word);
    }

    /**
     * A number within a range.
     *
     * @param symbol the paper's name for it, which {@code --set} also takes; may be empty
     * @param step the slider's increment; a typed value may lie between steps
     * @param unit such as "s"; may be empty
     */
    record Range(
            String name,
            String label,
            String symbol,
            String help,
            double least,
            double most,
            double step,
            double standard,
            String unit,
            boolean advanced)
            implements Parameter {

        /** The unit of a moment of the day: held in seconds from midnight, shown and typed as hours and minutes. */
        public static final String CLOCK = "clock";

        @Override
        public boolean answersTo(String word) {
            return name.equalsIgnoreCase(word) || (!symbol.isEmpty() && symbol.equalsIgnoreCase(word));
        }

        public Range withStandard(double value) {
            return new Range(name, label, symbol, help, least, most, step, value, unit, advanced);
        }

        /** Reads a typed value, with a decimal point or comma. */
        public double parse(String text) {
            double value;
            try {
                value = unit.equals(CLOCK) && text.contains(":")
                        ? clockSeconds(text)
                        : new BigDecimal(text.strip().replace(',', '.')).doubleValue();
            } catch (NumberFormatException e) {
                throw new BadInputException(name + " takes a number, not \"" + text + "\".", e);
            }
            if (value < least || value > most) {
                throw new BadInputException(name + " must be from " + format(least) + " to " + format(most) + ", not "
                        + text.strip() + ".");
            }
            return value;
        }

        /** Writes a value as {@link #parse} reads it. */
        public String format(double value) {
            if (unit.equals(CLOCK)) {
                long seconds = Math.round(value);
                String minutes = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
                return seconds % 60 == 0 ? minutes : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
            }
            return BigDecimal.valueOf(value)
                    .round(new MathContext(10))
                    .stripTrailingZeros()
                    .toPlainString();
        }

        private static double clockSeconds(String text) {
            String[] parts = text.strip().split(":", 3);
            int minutes = Integer.parseUnsignedInt(parts[1]);
            int seconds = parts.length > 2 ? Integer.parseUnsignedInt(parts[2]) : 0;
            if (minutes > 59 || seconds > 59) {
                throw new NumberFormatException(text);
            }
            return Integer.parseUnsignedInt(parts[0]) * 3600.0 + minutes * 60 + seconds;
        }
    }

    /** One of a few lower-case words; the first is the default. */
    record Choice(String name, String label, String help, List<String> options, boolean advanced) implements Parameter {

        public Choice {
            options = List.copyOf(options);
        }

        public String parse(String text) {
            String word = text.strip().toLowerCase(Locale.ROOT);
            if (!options.contains(word)) {
                throw new BadInputException(
                        name + " takes " + String.join(" or ", options) + ", not \"" + text + "\".");
            }
            return word;
        }
    }
}
