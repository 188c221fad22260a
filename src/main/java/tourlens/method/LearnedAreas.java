package tourlens.method;

import java.util.List;
import tourlens.model.Problem;

/**
 * What a model has learned about the places of one problem, for the map.
 *
 * @param areas the stops that drivers served together, area by area; a stop that no driver came near is in none
 */
public record LearnedAreas(List<List<Integer>> areas, List<Direction> directions) {
    public static final LearnedAreas NONE = new LearnedAreas(List.of(), List.of());

    /** Of the {@code days} on which drivers served both areas, they served {@code from} first on {@code agreeing}. */
    public record Direction(int from, int to, int agreeing, int days) {}

    /** Implemented by a {@link Model} that knows places. */
    public interface Source {
        /** May take a second on thousands of stops. */
        LearnedAreas areasOf(Problem problem);
    }

    public LearnedAreas {
        areas = areas.stream().map(List::copyOf).toList();
        directions = List.copyOf(directions);
    }
}
