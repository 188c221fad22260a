package tourlens.measure;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import tourlens.model.Plan;
import tourlens.model.Route;
import tourlens.model.ZoneId;
import tourlens.model.Zoning;

/** How often a plan comes back to a zone, sub-zone or super-zone that the same vehicle had left. */
public record Reentries(int zone, int subZone, int superZone) {

    public static Reentries of(Zoning zoning, Plan plan) {
        return new Reentries(
                count(zoning, plan, ZoneId::name),
                count(zoning, plan, id -> id.superZone() + "." + id.subZone()),
                count(zoning, plan, ZoneId::superZone));
    }

    private static int count(Zoning zoning, Plan plan, Function<ZoneId, String> grouping) {
        String[] groups = new String[zoning.size()];
        Arrays.setAll(groups, zone -> grouping.apply(zoning.id(zone)));
        int reentries = 0;
        for (Route route : plan.routes()) {
            Set<String> entered = new HashSet<>();
            String current = null;
            for (int position = 0; position < route.size(); position++) {
                String group = groups[zoning.zoneOf(route.stop(position))];
                if (!group.equals(current) && !entered.add(group)) {
                    reentries++;
                }
                current = group;
            }
        }
        return reentries;
    }
}
