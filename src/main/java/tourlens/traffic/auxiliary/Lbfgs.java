package tourlens.traffic.auxiliary;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** L-BFGS with a backtracking line search. */
final class Lbfgs {
    private static final int MEMORY = 10;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double LEAST_STEP_SIZE = 1e-10;

    @FunctionalInterface
    interface Differentiable {
        /** Returns the value at a point, and fills in the gradient there. */
        double at(double[] point, double[] gradient);
    }

    private record Evaluation(RealVector point, double value, RealVector gradient) {
        static Evaluation of(Differentiable function, RealVector point) {
            double[] gradient = new double[point.getDimension()];
            double value = function.at(point.toArray(), gradient);
            return new Evaluation(point, value, new ArrayRealVector(gradient, false));
        }
    }

    /** A past step, and how it changed the gradient. */
    private record CorrectionPair(RealVector step, RealVector change) {
        double curvature() {
            return step.dotProduct(change);
        }
    }

    private Lbfgs() {}

    static double[] minimise(Differentiable function, double[] start, int rounds) {
        Evaluation here = Evaluation.of(function, new ArrayRealVector(start));
        List<CorrectionPair> newestFirst = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            Evaluation next = lineSearch(function, here, ascentDirection(here.gradient(), newestFirst));
            if (!(next.value() < here.value())) {
                break;
            }
            CorrectionPair pair = new CorrectionPair(
                    next.point().subtract(here.point()), next.gradient().subtract(here.gradient()));
            if (pair.curvature() > 0) {
                newestFirst.add(0, pair);
            }
            if (newestFirst.size() > MEMORY) {
                newestFirst.remove(MEMORY);
            }
            here = next;
        }
        return here.point().toArray();
    }

    /** The gradient times the inverse of the Hessian that the stored pairs estimate. */
    private static RealVector ascentDirection(RealVector gradient, List<CorrectionPair> newestFirst) {
        if (newestFirst.isEmpty()) {
            return gradient.mapDivide(Math.max(1, gradient.getNorm()));
        }
        RealVector direction = gradient;
        double[] shares = new double[newestFirst.size()];
        for (int age = 0; age < shares.length; age++) {
            CorrectionPair pair = newestFirst.get(age);
            shares[age] = pair.step().dotProduct(direction) / pair.curvature();
            direction = direction.combine(1, -shares[age], pair.change());
        }
        CorrectionPair newest = newestFirst.get(0);
        direction = direction.mapMultiply(newest.curvature() / newest.change().dotProduct(newest.change()));
        for (int age = shares.length - 1; age >= 0; age--) {
            CorrectionPair pair = newestFirst.get(age);
            direction = direction.combine(
                    1, shares[age] - pair.change().dotProduct(direction) / pair.curvature(), pair.step());
        }
        return direction;
    }

    private static Evaluation lineSearch(Differentiable function, Evaluation here, RealVector ascentDirection) {
        double slope = here.gradient().dotProduct(ascentDirection);
        for (double stepSize = 1; stepSize > LEAST_STEP_SIZE; stepSize /= 2) {
            Evaluation next = Evaluation.of(function, here.point().combine(1, -stepSize, ascentDirection));
            if (next.value() <= here.value() - SUFFICIENT_DECREASE * stepSize * slope) {
                return next;
            }
        }
        return here;
    }
}
