package tourlens.preferences;

/** How a leg moves through the order of zones: the six Iverson brackets of Equation 20. */
enum ZoneJump {
    SAME("within the zone"),
    NEXT("on to the next zone"),
    TWO_AHEAD("two zones ahead"),
    PREVIOUS("one zone back"),
    TWO_BACK("two zones back"),
    FAR("three or more zones away");

    private final String words;

    ZoneJump(String words) {
        this.words = words;
    }

    static ZoneJump over(int places) {
        return switch (places) {
            case 0 -> SAME;
            case 1 -> NEXT;
            case 2 -> TWO_AHEAD;
            case -1 -> PREVIOUS;
            case -2 -> TWO_BACK;
            default -> FAR;
        };
    }

    /** Its place among the seven weights. */
    int index() {
        return switch (this) {
            case SAME -> 1;
            case NEXT -> 2;
            case TWO_AHEAD -> 3;
            case PREVIOUS -> 4;
            case TWO_BACK -> 5;
            case FAR -> 6;
        };
    }

    boolean keepsOrder() {
        return this == SAME || this == NEXT;
    }

    String words() {
        return words;
    }
}
