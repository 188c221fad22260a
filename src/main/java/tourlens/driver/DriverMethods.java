package tourlens.driver;

import java.util.List;
import tourlens.method.Method;

/** This package's methods, for the catalogue. */
public final class DriverMethods {
    private DriverMethods() {}

    public static List<Method> all() {
        return List.of(new DriverMethod());
    }
}
