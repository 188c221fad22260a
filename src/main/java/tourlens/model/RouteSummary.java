package tourlens.model;

/**
 * What a list shows of a route before its travel times are loaded.
 *
 * @param stops the number of stops, the depot included
 * @param driven whether the driver's order is known
 */
public record RouteSummary(String id, Provenance provenance, int stops, int superZones, boolean driven) {

    public static RouteSummary of(Problem problem) {
        return new RouteSummary(
                problem.id(),
                problem.provenance(),
                problem.size(),
                problem.superZones(),
                problem.driverRoute() != null);
    }
}
