package tourlens.traffic;

import java.util.List;
import tourlens.method.Method;
import tourlens.traffic.auxiliary.LearnedMethod;
import tourlens.traffic.auxiliary.LinearProgramMethod;
import tourlens.traffic.auxiliary.SlowestHourMethod;
import tourlens.traffic.best.TrueTimesMethod;
import tourlens.traffic.exact.ExactMethod;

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
