package tourlens.io.basemap;

/** The base map's colours. They are pale, so that strong colour on a map always belongs to the plan. */
public enum MapTheme {
    LIGHT,
    DARK;

    private int pick(int light, int dark) {
        return this == LIGHT ? light : dark;
    }

    public int land() {
        return pick(0xf4f5f2, 0x131920);
    }

    int colourOf(FeatureKind kind) {
        return switch (kind) {
            case BUILT_UP -> pick(0xefeeea, 0x171d25);
            case WOOD -> pick(0xdbe8d5, 0x15241f);
            case PARK -> pick(0xe0eed8, 0x172a22);
            case SAND -> pick(0xf4edd8, 0x24251f);
            case WATER, RIVER, STREAM -> pick(0xc8dfee, 0x10293f);
            case BUILDING -> pick(0xe1dfd9, 0x1f2731);
            case PATH -> pick(0xcbcdc4, 0x2f3a43);
            case RAILWAY -> pick(0xc0c3c8, 0x39424d);
            case SERVICE_ROAD -> pick(0xfcfcfb, 0x252e38);
            case STREET -> pick(0xffffff, 0x2b3440);
            case SECONDARY_ROAD -> pick(0xffffff, 0x35404d);
            case PRIMARY_ROAD -> pick(0xfff6dc, 0x424a52);
            case MOTORWAY -> pick(0xfbe6c0, 0x524e48);
            case NEIGHBOURHOOD, VILLAGE, TOWN -> nameColourOf(kind);
        };
    }

    /** The line along both sides of a road. On dark land, roads stand out without one. */
    int casingOf(FeatureKind road) {
        return road.compareTo(FeatureKind.PRIMARY_ROAD) >= 0 ? 0xe0d2ae : 0xd9d9d4;
    }

    int nameColourOf(FeatureKind kind) {
        return switch (kind) {
            case WATER, RIVER, STREAM -> pick(0x527e9f, 0x6394bb);
            case PARK, WOOD -> pick(0x5c8258, 0x689a7b);
            case NEIGHBOURHOOD -> pick(0x7e8790, 0x7f8b98);
            case VILLAGE, TOWN -> pick(0x565f69, 0xa3adb9);
            default -> pick(0x6b737c, 0x8793a0);
        };
    }
}
