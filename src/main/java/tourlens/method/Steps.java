package tourlens.method;

import java.util.function.Supplier;

/** Receives a method's steps. A step is built only if someone is watching, and before {@link #add} returns. */
@FunctionalInterface
public interface Steps {
    Steps UNWATCHED = step -> {};

    /** May be called from any of the method's threads. */
    void add(Supplier<Step> step);
}
