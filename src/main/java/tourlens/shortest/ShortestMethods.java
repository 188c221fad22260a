package tourlens.shortest;

import java.util.List;
import tourlens.method.Method;

/** This package's methods, for the catalogue. */
public final class ShortestMethods {

    private ShortestMethods() {}

    public static List<Method> all() {
        return List.of(new ShortestMethod());
    }
}
