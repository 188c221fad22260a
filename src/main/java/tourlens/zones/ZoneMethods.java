package tourlens.zones;

import java.util.List;
import tourlens.method.Method;

/** This package's methods, for the catalogue. */
public final class ZoneMethods {
    private ZoneMethods() {}

    public static List<Method> all() {
        return List.of(new ZoneHeuristic());
    }
}
