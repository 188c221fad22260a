package tourlens.ui.settings;

/** A part of the map that can be switched off. */
public enum LayerSwitch {
    BASE_MAP("Base map"),
    ZONES("Zones"),
    SUPER_ZONES("Super-zone outlines"),
    ZONE_NAMES("Zone names"),
    TOUR("Tour"),
    STOPS("Stops"),
    NUMBERS("Stop numbers"),
    TRANSITIONS("Learned transitions"),
    LEARNED_AREAS("Learned areas"),
    TRACK("Recorded track"),
    LEGEND("Legend");

    private final String label;

    LayerSwitch(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
