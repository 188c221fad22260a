package tourlens.streets.address;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tourlens.model.Position;

/** Everything in an extract that bears one street name, in however many towns. */
final class Street {
    /** Sites of one number that are further apart are different houses. */
    static final double SAME_HOUSE_METRES = 200;

    /** A house, under one of its numbers. */
    record House(HouseNumber number, Site site) {}

    private final String name;
    private final List<String> otherNames;
    private final List<Site> sites;
    private final List<List<Position>> lines;
    private final boolean repeated;
    private final boolean blockNumbers;
    private @Nullable List<House> houses;

    Street(
            String name,
            List<String> otherNames,
            List<Site> sites,
            List<List<Position>> lines,
            boolean repeated,
            boolean blockNumbers) {
        this.name = name;
        this.otherNames = otherNames;
        this.sites = sites;
        this.lines = lines;
        this.repeated = repeated;
        this.blockNumbers = blockNumbers;
    }

    String name() {
        return name;
    }

    List<String> otherNames() {
        return otherNames;
    }

    /** Never empty. */
    List<Site> sites() {
        return sites;
    }

    List<List<Position>> lines() {
        return lines;
    }

    /** Whether the name is used in several towns, or by streets that lie far apart. */
    boolean isRepeated() {
        return repeated;
    }

    /** Whether 106-10 means house 10 after the 106th cross street, and not a range. */
    boolean hasBlockNumbers() {
        return blockNumbers;
    }

    synchronized List<House> houses() {
        if (houses == null) {
            houses = sites.stream()
                    .flatMap(site -> HouseNumber.onMap(site.number(), blockNumbers).stream()
                            .map(number -> new House(number, site)))
                    .toList();
        }
        return houses;
    }
}
