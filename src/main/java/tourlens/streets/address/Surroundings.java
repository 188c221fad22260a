package tourlens.streets.address;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the postcode and the town of a site that the map leaves without them, from what lies around it. */
final class Surroundings {
    /** So many numbers used twice mean two streets, and not two mistakes. */
    private static final int REPEATED_NUMBERS = 3;

    private static final int HOUSES_OF_A_TOWN = 20;

    private final Map<Cell, List<Site>> withPostcode;
    private final Map<Cell, List<Site>> withTown;
    private final Map<Cell, List<Settlement>> settlements = new HashMap<>();

    /** Where few houses have a town, those that do give a postal town, which says little about their neighbours. */
    private final boolean townsAreUsual;

    /** Without the spellings that a few houses have by mistake. */
    private final Set<String> realTowns;

    Surroundings(List<Site> houses, List<Settlement> places) {
        withPostcode = byCell(houses.stream().filter(house -> !house.postcode().isEmpty()));
        withTown = byCell(houses.stream().filter(house -> !house.town().isEmpty()));
        townsAreUsual = 4 * withTown.values().stream().mapToInt(List::size).sum() > houses.size();
        Set<String> named = places.stream().map(place -> place.names().get(0)).collect(Collectors.toSet());
        Map<String, Long> uses = houses.stream().collect(Collectors.groupingBy(Site::town, Collectors.counting()));
        long enough = Math.min(HOUSES_OF_A_TOWN, houses.size() / HOUSES_OF_A_TOWN);
        realTowns = uses.entrySet().stream()
                .filter(town ->
                        !town.getKey().isEmpty() && (town.getValue() >= enough || named.contains(town.getKey())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        for (Settlement place : places) {
            Cell.of(place.centre())
                    .around(3 + (int) (place.radius() / Cell.METRES))
                    .forEach(cell -> settlements
                            .computeIfAbsent(cell, any -> new ArrayList<>())
                            .add(place));
        }
    }

    private static Map<Cell, List<Site>> byCell(Stream<Site> sites) {
        return sites.collect(Collectors.groupingBy(site -> Cell.of(site.position())));
    }

    Site completed(Site site) {
        String postcode = site.postcode().isEmpty()
                ? nearest(site, withPostcode).map(Site::postcode).orElse("")
                : site.postcode();
        String town = site.town().isEmpty() && townsAreUsual
                ? nearest(site, withTown).map(Site::town).orElse("")
                : site.town();
        return site.in(
                postcode,
                town,
                town.isEmpty() && site.district().isEmpty() ? nearestSettlement(site) : site.district());
    }

    private String nearestSettlement(Site site) {
        return settlements.getOrDefault(Cell.of(site.position()), List.of()).stream()
                .min(Comparator.comparingDouble(place -> place.centre().metresTo(site.position())))
                .map(place -> place.names().get(0))
                .orElse("");
    }

    private static Optional<Site> nearest(Site site, Map<Cell, List<Site>> houses) {
        double shrink = StrictMath.cos(Math.toRadians(site.position().y()));
        Site nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Cell cell : Cell.of(site.position()).around(1)) {
            for (Site house : houses.getOrDefault(cell, List.of())) {
                double east = shrink * (house.position().x() - site.position().x());
                double north = house.position().y() - site.position().y();
                if (east * east + north * north < least) {
                    least = east * east + north * north;
                    nearest = house;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** Whether the sites of one name, as the map gives them, belong to several streets. */
    boolean isRepeated(List<Site> sites) {
        long towns = sites.stream()
                .map(Site::town)
                .filter(realTowns::contains)
                .distinct()
                .map(StreetNames::key)
                .distinct()
                .count();
        long numbersUsedTwice =
                sites.stream().filter(Site::isHouse).collect(Collectors.groupingBy(Site::number)).values().stream()
                        .filter(same ->
                                same.stream().anyMatch(site -> site.metresTo(same.get(0)) > Street.SAME_HOUSE_METRES))
                        .count();
        return (townsAreUsual && towns > 1)
                || numbersUsedTwice >= REPEATED_NUMBERS
                || Cell.groups(sites).size() > 1;
    }
}
