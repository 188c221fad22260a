package tourlens.streets.address;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.jspecify.annotations.Nullable;
import tourlens.model.Position;

/** The postcodes, towns and regions that an extract knows, and where each lies. */
final class Gazetteer {
    private static final int LETTERS_FOR_AN_EDIT = 5;
    private static final DamerauLevenshteinDistance ONE_EDIT = new DamerauLevenshteinDistance(1);

    /** Where a postcode or a town lies. Two areas are the same only if they are one object. */
    static final class Area {
        private final Set<Cell> cells = new HashSet<>();

        /** Within 500 m to a kilometre. */
        boolean isNear(Position place) {
            return Cell.of(place).around(1).stream().anyMatch(cells::contains);
        }
    }

    private final Map<String, Area> postcodes = new HashMap<>();
    private final Map<String, Area> towns = new TreeMap<>();
    private final Set<String> regions = new HashSet<>();

    // By the map's own spellings, so that a site is looked up without normalising its text again.
    private final Map<String, Area> sitePostcodes = new HashMap<>();
    private final Map<String, Area> siteTowns = new HashMap<>();

    Gazetteer(List<Street> streets, List<Settlement> settlements, Collection<String> regionNames) {
        for (Settlement settlement : settlements) {
            Area area = towns.computeIfAbsent(StreetNames.key(settlement.names().get(0)), any -> new Area());
            area.cells.addAll(Cell.of(settlement.centre()).around((int) (settlement.radius() / Cell.METRES)));
        }
        for (Settlement settlement : settlements) {
            Area area = Objects.requireNonNull(
                    towns.get(StreetNames.key(settlement.names().get(0))));
            settlement.names().forEach(name -> towns.putIfAbsent(StreetNames.key(name), area));
        }
        for (Street street : streets) {
            for (Site site : street.sites()) {
                Cell cell = Cell.of(site.position());
                add(site.postcode(), cell, sitePostcodes, postcodes, Gazetteer::postcodeKey);
                add(site.town(), cell, siteTowns, towns, StreetNames::key);
                add(site.district(), cell, siteTowns, towns, StreetNames::key);
            }
        }
        regionNames.forEach(name -> regions.add(StreetNames.key(name)));
    }

    private static void add(
            String name, Cell cell, Map<String, Area> bySpelling, Map<String, Area> byKey, UnaryOperator<String> key) {
        if (!name.isEmpty()) {
            bySpelling
                    .computeIfAbsent(name, any -> byKey.computeIfAbsent(key.apply(name), unknown -> new Area()))
                    .cells
                    .add(cell);
        }
    }

    /** Without a country's prefix, the four digits of ZIP+4, or the leading zeros that spreadsheets drop. */
    private static String postcodeKey(String postcode) {
        return withoutZeros(
                Token.joined(Token.split(postcode.replaceFirst("^\\p{Alpha}{1,3}-|(?<=^\\d{5})-\\d{4}$", ""))));
    }

    private static String withoutZeros(String postcode) {
        int start = 0;
        while (start < postcode.length() - 1 && postcode.charAt(start) == '0') {
            start++;
        }
        return postcode.substring(start);
    }

    boolean hasPostcodes() {
        return !postcodes.isEmpty();
    }

    boolean hasTowns() {
        return !towns.isEmpty();
    }

    @Nullable
    Area postcode(List<Token> tokens) {
        String text = Token.joined(tokens);
        return text.length() < 3 ? null : postcodes.get(withoutZeros(text));
    }

    @Nullable
    Area town(List<Token> name) {
        return towns.get(StreetNames.key(name));
    }

    /** The one town whose name is a typing error away. */
    @Nullable
    Area mistypedTown(List<Token> name) {
        String key = StreetNames.key(name);
        List<Area> near = key.length() < LETTERS_FOR_AN_EDIT
                ? List.of()
                : towns.entrySet().stream()
                        .filter(town -> Math.abs(town.getKey().length() - key.length()) <= 1
                                && ONE_EDIT.apply(key, town.getKey()) >= 0)
                        .map(Map.Entry::getValue)
                        .distinct()
                        .toList();
        return near.size() == 1 ? near.get(0) : null;
    }

    /** A state or country, which says nothing about where in the extract an address lies. */
    boolean isRegion(List<Token> name) {
        return regions.contains(StreetNames.key(name));
    }

    boolean hasPostcode(Site site, Area postcode) {
        return postcode.equals(sitePostcodes.get(site.postcode()));
    }

    boolean isIn(Site site, Area town) {
        return town.equals(siteTowns.get(site.town())) || town.equals(siteTowns.get(site.district()));
    }
}
