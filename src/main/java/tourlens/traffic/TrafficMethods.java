package tourlens.traffic;

import java.util.List;
import tourlens.method.Method;

/** This package's methods, for the catalogue. */
public final class TrafficMethods {
    private TrafficMethods() {}

    public static List<Method> all() {
        return List.of(
                new SlowestHourMethod(),
                new LinearProgramMethod(),
                new LearnedMethod(),
                new ExactMethod(),
                new TrueTimesMethod());
    }
}
