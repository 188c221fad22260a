package tourlens.streets.address;

import java.util.List;
import tourlens.model.Position;

/**
 * A named place, from a city down to a neighbourhood.
 *
 * @param names its own name first, and then those in other languages
 * @param radius roughly how many metres it reaches
 */
record Settlement(List<String> names, Position centre, int radius) {}
