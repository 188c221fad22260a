package tourlens.traffic;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** L-BFGS with a backtracking line search. */
final class QuasiNewton {
    private static final int MEMORY = 10;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double SHORTEST_STRIDE = 1e-10;

    @FunctionalInterface
    interface Smooth {
        /** Returns the value at a point, and fills in the gradient there. */
        double at(double[] point, double[] gradient);
    }

    private record Probe(RealVector point, double value, RealVector gradient) {
        static Probe of(Smooth function, RealVector point) {
            double[] gradient = new double[point.getDimension()];
            double value = function.at(point.toArray(), gradient);
            return new Probe(point, value, new ArrayRealVector(gradient, false));
        }
    }

    /** A past step, and how it changed the gradient. */
    private record Bend(RealVector step, RealVector change) {
        double curvature() {
            return step.dotProduct(change);
        }
    }

    private QuasiNewton() {}

    static double[] minimise(Smooth function, double[] start, int rounds) {
        Probe here = Probe.of(function, new ArrayRealVector(start));
        List<Bend> newestFirst = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Probe next = descend(function, here, uphill(here.gradient(), newestFirst));
            if (!(next.value() < here.value())) {
                break;
            }
            Bend bend = new Bend(
                    next.point().subtract(here.point()), next.gradient().subtract(here.gradient()));
            if (bend.curvature() > 0) {
                newestFirst.add(0, bend);
            }
            if (newestFirst.size() > MEMORY) {
                newestFirst.remove(MEMORY);
            }
            here = next;
        }
        return here.point().toArray();
    }

    /** The gradient times the inverse of the Hessian that the bends suggest. */
    private static RealVector uphill(RealVector gradient, List<Bend> newestFirst) {
        if (newestFirst.isEmpty()) {
            return gradient.mapDivide(Math.max(1, gradient.getNorm()));
        }
        RealVector direction = gradient;
        double[] shares = new double[newestFirst.size()];
        for (int age = 0; age < shares.length; age++) {
            Bend bend = newestFirst.get(age);
            shares[age] = bend.step().dotProduct(direction) / bend.curvature();
            direction = direction.combine(1, -shares[age], bend.change());
        }
        Bend newest = newestFirst.get(0);
        direction = direction.mapMultiply(newest.curvature() / newest.change().dotProduct(newest.change()));
        for (int age = shares.length - 1; age >= 0; age--) {
            Bend bend = newestFirst.get(age);
            direction = direction.combine(
                    1, shares[age] - bend.change().dotProduct(direction) / bend.curvature(), bend.step());
        }
        return direction;
    }

    private static Probe descend(Smooth function, Probe here, RealVector uphill) {
        double slope = here.gradient().dotProduct(uphill);
        for (double stride = 1; stride > SHORTEST_STRIDE; stride /= 2) {
            Probe next = Probe.of(function, here.point().combine(1, -stride, uphill));
            if (next.value() <= here.value() - SUFFICIENT_DECREASE * stride * slope) {
                return next;
            }
        }
        return here;
    }
}
