package tourlens.method;

import tourlens.model.Problem;
import tourlens.model.TravelMatrix;

/** Implemented by a {@link Model} that can tell another method how unlike the drivers' own each leg is. */
public interface LegPreferences {
    /** The extra seconds, 0 or more, that each leg counts for being unfamiliar. */
    TravelMatrix unfamiliarity(Problem problem);
}
