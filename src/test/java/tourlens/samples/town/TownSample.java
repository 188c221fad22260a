package tourlens.samples.town;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import tourlens.samples.town.TownHouses.House;

/** Generates the sample day: the extract of Wrenmouth, and a workbook of orders by address with their vans. */
public final class TownSample {
    public static final Path EXTRACT = Path.of("sample-routes/wrenmouth/wrenmouth.osm.gz");
    public static final Path ORDERS = Path.of("sample-routes/wrenmouth/orders.xlsx");

    static final List<List<String>> VEHICLES = Stream.of(
                    "id,count,capacity (kg),shift_start,shift_end,fixed_cost,cost_per_hour,cost_per_km,skills,break,break_window",
                    "small,3,550,07:30,16:30,35,22,0.25,,30 min,11:00-13:00",
                    "large,2,950,07:30,16:30,70,26,0.45,,30 min,11:00-13:00",
                    "chilled,1,600,07:30,16:30,55,24,0.4,fridge,30 min,11:00-13:00")
            .map(row -> List.of(row.split(",", -1)))
            .toList();

    private static final int ORDER_COUNT = 120;
    private static final List<String> TRADES = List.of(
            "Bakery",
            "Café",
            "Grocer",
            "Pharmacy",
            "Hotel",
            "Books",
            "Hardware",
            "Kitchen",
            "Florist",
            "Nursery",
            "Deli",
            "Inn");
    // Shops near the sea want their goods early, and those inland later.
    private static final List<String> EARLY = List.of("08:00-11:00", "08:00-12:00", "08:00-13:00", "08:00-16:00");
    private static final List<String> LATER = List.of("09:00-14:00", "10:00-15:00", "09:00-16:00", "08:00-16:00");

    private final Random random = new Random(16);
    private final TownStreets streets = new TownStreets(random);
    private final List<TownStreets.Piece> pieces = streets.pieces();
    private final List<House> houses = TownHouses.along(pieces, streets.quarters(), random);

    public static void main(String[] arguments) throws IOException {
        TownSample town = new TownSample();
        Files.createDirectories(EXTRACT.getParent());
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(EXTRACT))) {
            out.write(town.extract().getBytes(StandardCharsets.UTF_8));
        }
        try (OutputStream out = Files.newOutputStream(ORDERS);
                Workbook book = new Workbook(out, "Tourlens", "1.0")) {
            write(book.newWorksheet("Orders"), town.orders());
            write(book.newWorksheet("Vehicles"), VEHICLES);
        }
    }

    private static void write(Worksheet sheet, List<List<String>> rows) {
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                String cell = rows.get(row).get(column);
                if (cell.matches("[\\d.]+")) {
                    sheet.value(row, column, new BigDecimal(cell));
                } else if (!cell.isEmpty()) {
                    sheet.value(row, column, cell);
                }
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
    }

    String extract() {
        OsmText osm = new OsmText();
        Geometry land = TownPlan.land();
        osm.node("place=town;name=Wrenmouth", new Coordinate(1900, 900));
        TownPlan.DISTRICTS.forEach(district -> osm.node("place=suburb;name=" + district.name(), district.centre()));
        osm.way("natural=coastline", TownPlan.COAST);
        osm.way("natural=water", TownPlan.RIVER_BANKS);
        osm.way("waterway=river;name=River Wren", TownPlan.RIVER);
        osm.way("railway=rail", TownPlan.RAILWAY);
        osm.way("natural=beach", TownPlan.COAST.buffer(60, 2).intersection(land));
        streets.quarters().forEach(quarter -> osm.way("landuse=residential", quarter));
        for (TownPlan.Area green : TownPlan.GREENS) {
            osm.way(green.tags(), green.shape());
            if (green.tags().startsWith("leisure=park")) {
                osm.way("highway=footway", green.shape().buffer(-30, 2));
            }
        }
        TownPlan.PONDS.forEach(pond -> osm.way(pond.tags(), pond.shape()));
        pieces.forEach(piece -> osm.way(tagsOf(piece), piece.line()));
        for (House house : houses) {
            // As on a real map, some houses lack their number.
            String address = ";addr:street=" + house.street() + ";addr:housenumber=" + house.number()
                    + ";addr:postcode=" + house.district().postcode() + ";addr:city=Wrenmouth";
            osm.way("building=yes" + (isMapped(house) ? address : ""), house.outline());
        }
        return osm.text();
    }

    private boolean isMapped(House house) {
        return house.number() % 11 != 6 || !hasNeighbour(house, -2) || !hasNeighbour(house, 2);
    }

    private boolean hasNeighbour(House house, int step) {
        return houses.stream()
                .anyMatch(other -> other.number() == house.number() + step
                        && other.street().equals(house.street())
                        && other.centre().distance(house.centre()) < 60);
    }

    private static String tagsOf(TownStreets.Piece piece) {
        TownPlan.Road road = piece.road();
        String speed =
                road.highway().equals("residential") ? "20" : road.highway().equals("primary") ? "45" : "30";
        return "highway=" + road.highway() + ";name=" + road.name() + ";maxspeed=" + speed
                + (piece.line().intersects(TownPlan.RIVER) && piece.line().getLength() < 500 ? ";bridge=yes" : "");
    }

    List<List<String>> orders() {
        Random draws = new Random(3);
        House depot = Collections.min(
                houses, Comparator.comparingDouble(house -> house.centre().distance(new Coordinate(2330, 1240))));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("id", "type", "name", "address", "weight (kg)", "service (min)", "window", "skills"));
        rows.add(List.of("Depot", "depot", "Wrenmouth Wholesale", inFull(depot), "", "", "07:30-16:30", ""));
        List<House> served = new ArrayList<>(List.of(depot));
        while (served.size() <= ORDER_COUNT) {
            House house = houses.get(draws.nextInt(houses.size()));
            if (served.stream().allMatch(other -> other.centre().distance(house.centre()) > 130)) {
                served.add(house);
                rows.add(order(1000 + served.size() - 1, house, draws));
            }
        }
        return rows;
    }

    private static List<String> order(int id, House house, Random draws) {
        String trade = TRADES.get(draws.nextInt(TRADES.size()));
        int weight = 6 + draws.nextInt(20) + (draws.nextInt(5) == 0 ? 20 + draws.nextInt(45) : 0);
        boolean chilled = house.district().name().equals("Harbourside") && draws.nextBoolean();
        return List.of(
                "SO-" + id,
                "delivery",
                house.street().replaceFirst(" \\w+$", " ") + trade,
                asTyped(house, draws),
                "" + weight,
                "" + (6 + weight / 6),
                (house.centre().y < 1200 ? EARLY : LATER).get(draws.nextInt(EARLY.size())),
                chilled ? "fridge" : "");
    }

    private static String inFull(House house) {
        return house.number() + " " + house.street() + ", Wrenmouth "
                + house.district().postcode();
    }

    private static String asTyped(House house, Random draws) {
        String full = inFull(house);
        return switch (draws.nextInt(8)) {
            case 0, 1 ->
                full.replace(" Street", " St")
                        .replace(" Road", " Rd")
                        .replace(" Avenue", " Ave")
                        .replace(" Lane", " Ln");
            case 2 -> "Unit " + (1 + draws.nextInt(4)) + ", " + full;
            case 3 ->
                house.number() + " " + house.street() + ", " + house.district().name();
            default -> full;
        };
    }
}
