package tourlens.method;

/**
 * A stage of a method.
 *
 * @param name what {@code render --phase} takes
 * @param label a word or two for the phase bar
 */
public record Phase(String name, String label) {}
