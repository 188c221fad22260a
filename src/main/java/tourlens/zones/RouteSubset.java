package tourlens.zones;

/** The paper's three kinds of route, each with weights of its own. */
enum RouteSubset {
    ONE("1 super-zone"),
    TWO("2 super-zones"),
    MORE("3 or more super-zones");

    private final String label;

    RouteSubset(String label) {
        this.label = label;
    }

    static RouteSubset of(int superZones) {
        return superZones <= 1 ? ONE : superZones == 2 ? TWO : MORE;
    }

    String label() {
        return label;
    }
}
