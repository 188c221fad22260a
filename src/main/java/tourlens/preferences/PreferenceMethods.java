package tourlens.preferences;

import java.util.List;
import tourlens.method.Method;

/** This package's methods, for the catalogue. */
public final class PreferenceMethods {
    private PreferenceMethods() {}

    public static List<Method> all() {
        return List.of(new PreferenceMethod());
    }
}
