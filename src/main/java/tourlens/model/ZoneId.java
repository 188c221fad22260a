package tourlens.model;

/** A zone's name. In Amazon's {@code H-10.2J} the super-zone is {@code H-10} and the sub-zone {@code J}. */
public record ZoneId(String name) implements Comparable<ZoneId> {

    /** The part before the dot. A name without a dot is its own super-zone. */
    public String superZone() {
        int dot = name.indexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** The last character. A name without a dot is its own sub-zone. */
    public String subZone() {
        return name.indexOf('.') <= 0 ? name : name.substring(name.offsetByCodePoints(name.length(), -1));
    }

    @Override
    public int compareTo(ZoneId other) {
        return name.compareTo(other.name);
    }

    @Override
    public String toString() {
        return name;
    }
}
