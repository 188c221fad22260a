package tourlens.io.track;

import java.util.List;
import tourlens.model.Position;

/**
 * A time in which a vehicle stood still.
 *
 * @param place on the trajectory's plane
 * @param first the index of its first sample
 * @param last the index of its last
 */
record Halt(Position place, double start, double end, int first, int last) {

    static Halt of(List<Trajectory.Sample> samples, int first, int last) {
        return new Halt(
                Trajectory.mean(samples.subList(first, last + 1)).place(),
                samples.get(first).time(),
                samples.get(last).time(),
                first,
                last);
    }

    double duration() {
        return end - start;
    }
}
