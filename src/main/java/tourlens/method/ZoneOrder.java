package tourlens.method;

import java.util.Arrays;
import java.util.List;
import tourlens.model.Zoning;

/**
 * A tour of zones from the depot. It is closed once it holds every zone.
 *
 * @param zones numbered as in the zoning, without the depot's; empty to show the zoning alone
 */
public record ZoneOrder(Zoning zoning, List<Integer> zones) {

    public ZoneOrder {
        zones = List.copyOf(zones);
    }

    public static ZoneOrder of(Zoning zoning, int... zones) {
        return new ZoneOrder(zoning, Arrays.stream(zones).boxed().toList());
    }
}
