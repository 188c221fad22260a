package tourlens.windows;

import java.util.List;
import tourlens.method.Method;
import tourlens.windows.best.SearchMethod;
import tourlens.windows.deadline.DeadlineMethod;
import tourlens.windows.exact.ExactMethod;

/** This package's methods, for the catalogue. */
public final class WindowMethods {
    private WindowMethods() {}

    public static List<Method> all() {
        return List.of(new DeadlineMethod(false), new DeadlineMethod(true), new ExactMethod(), new SearchMethod());
    }
}
