package tourlens.method;

/**
 * What a method has learned: an immutable record of numbers, strings, lists, maps and such records. It is stored as JSON
 * under its components' names, so renaming one needs a migration. Its constructor rejects values that make no sense.
 */
public interface Model {}
