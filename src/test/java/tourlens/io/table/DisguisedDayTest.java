package tourlens.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.TimeWindow;

/** One clean day, written as many planners would write it. It must come back the same, or with a message on the cause. */
class DisguisedDayTest {
    private static final int DISGUISES = 400;
    private static final int ORDERS = 7;

    /** Minutes and kilograms. The depot is order 0. */
    private record Order(
            String id, String name, double lat, double lng, int service, int opens, int closes, int weight) {}

    private record Column(String heading, Function<Order, String> cell) {}

    private record Language(
            String encoding,
            String depot,
            String customer,
            String total,
            String id,
            String name,
            String lat,
            String lng,
            String service,
            String minutes,
            String opens,
            String closes,
            String window,
            String weight) {}

    private static final List<Language> LANGUAGES = List.of(
            new Language(
                    "UTF-8",
                    "Depot",
                    "Café",
                    "Total",
                    "id",
                    "name",
                    "lat",
                    "lng",
                    "service",
                    "min",
                    "window_start",
                    "window_end",
                    "window",
                    "demand"),
            new Language(
                    "UTF-16",
                    "Main warehouse",
                    "Shop",
                    "Grand Total",
                    "Order #",
                    "Customer Name",
                    "Ship To Latitude",
                    "Ship To Longitude",
                    "Time on site",
                    "mins",
                    "Earliest arrival",
                    "Deliver by",
                    "Delivery slot",
                    "Gross weight"),
            new Language(
                    "windows-1252",
                    "Lager",
                    "Bäckerei",
                    "Summe",
                    "Kd-Nr",
                    "Kunde",
                    "Breitengrad",
                    "Längengrad",
                    "Standzeit",
                    "Minuten",
                    "von",
                    "bis",
                    "Zeitfenster",
                    "Gewicht"),
            new Language(
                    "windows-1252",
                    "Entrepôt",
                    "Hôtel",
                    "Total",
                    "N° commande",
                    "Client",
                    "Latitude",
                    "Longitude",
                    "Durée",
                    "minutes",
                    "Début",
                    "Fin",
                    "Créneau",
                    "Poids"),
            new Language(
                    "windows-1250",
                    "Magazyn",
                    "Żłobek",
                    "Razem",
                    "Nr",
                    "Odbiorca",
                    "Szerokość",
                    "Długość",
                    "Czas obsługi",
                    "min",
                    "Od",
                    "Do",
                    "Okno",
                    "Waga"),
            new Language(
                    "windows-1251",
                    "Склад",
                    "Магазин",
                    "Итого",
                    "Номер",
                    "Клиент",
                    "Широта",
                    "Долгота",
                    "Разгрузка",
                    "мин",
                    "Время с",
                    "Время до",
                    "Интервал",
                    "Вес"),
            new Language(
                    "windows-31j",
                    "倉庫",
                    "商店",
                    "合計",
                    "番号",
                    "配送先",
                    "緯度",
                    "経度",
                    "作業時間",
                    "分",
                    "開始時刻",
                    "終了時刻",
                    "時間帯",
                    "重量"));

    @TempDir
    Path folder;

    @Test
    void aDisguisedDayIsTheSameDayOrSaysWhyNot() {
        int understood = 0;
        for (int seed = 0; seed < DISGUISES; seed++) {
            understood += isUnderstood(new Random(new SplittableRandom(seed).nextLong()), seed) ? 1 : 0;
        }

        assertThat(understood).isBetween(DISGUISES * 3 / 4, DISGUISES - 1);
    }

    private boolean isUnderstood(Random random, int seed) {
        Language language = pick(random, LANGUAGES);
        List<Order> day = day(random, language);
        boolean commas = random.nextBoolean();
        boolean bareMinutes = random.nextInt(10) == 0;
        boolean unmarkedDepot = random.nextInt(10) == 0;
        if (unmarkedDepot) {
            Order depot = day.get(0);
            day.set(0, new Order(depot.id, language.customer, depot.lat, depot.lng, 0, depot.opens, depot.closes, 0));
        }
        List<Column> columns = columns(random, language, commas, bareMinutes);
        String text = text(random, language, day, columns, commas);
        String context = "seed " + seed + "\n" + text;
        DataSet data;
        try {
            data = new Tables(folder).open(text.getBytes(Charset.forName(language.encoding)));
        } catch (AmbiguousValueException question) {
            assertThat(question.key()).as("%s", context).isEqualTo(Answers.DECIMAL);
            return false;
        } catch (BadInputException refusal) {
            throw new AssertionError(context, refusal);
        }
        Problem problem = Tables.first(data);
        String said = data.warnings() + " " + problem.warnings();
        if (!problem.stop(0).id().equals(day.get(0).id)) {
            assertThat(unmarkedDepot).as("%s", context).isTrue();
            assertThat(said).as("%s", context).contains("--depot");
            return false;
        }
        assertThat(problem.size()).as("%s", context).isEqualTo(day.size());
        for (int stop = 0; stop < day.size(); stop++) {
            assertSame(problem, stop, day.get(stop), bareMinutes ? 1 : 60, context);
        }
        assertThat(said.contains("service_unit=minutes")).as("%s", context).isEqualTo(bareMinutes);
        return !bareMinutes;
    }

    private static void assertSame(Problem problem, int index, Order order, int minute, String context) {
        Stop stop = problem.stop(index);
        double kilograms =
                AmountUnit.named(problem.dimensions().get(0)).orElseThrow().in(AmountUnit.KG, stop.demand());

        assertThat(List.of(stop.id(), stop.name(), stop.position(), stop.window()))
                .as("%s", context)
                .isEqualTo(List.of(
                        order.id,
                        order.name,
                        Position.ofLatLng(order.lat, order.lng),
                        new TimeWindow(order.opens * 60, order.closes * 60)));
        assertThat(stop.service()).as("%s", context).isEqualTo(order.service * minute);
        assertThat(kilograms).as("%s", context).isCloseTo(order.weight, within(0.01));
    }

    private static List<Order> day(Random random, Language language) {
        List<Order> day =
                new ArrayList<>(List.of(new Order("100", language.depot, 48.1374, 11.5755, 0, 6 * 60, 19 * 60, 0)));
        for (int order = 1; order <= ORDERS; order++) {
            int opens = 7 * 60 + 15 * random.nextInt(28);
            day.add(new Order(
                    String.valueOf(100 + order),
                    language.customer + " " + order,
                    (481_000 + random.nextInt(900)) / 1e4,
                    (115_000 + random.nextInt(900)) / 1e4,
                    3 * (1 + random.nextInt(8)),
                    opens,
                    opens + 60 + 30 * random.nextInt(6),
                    5 + random.nextInt(1500)));
        }
        return day;
    }

    private static List<Column> columns(Random random, Language language, boolean commas, boolean bareMinutes) {
        DoubleFunction<String> number = value -> BigDecimal.valueOf(value)
                .setScale(4, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', commas ? ',' : '.');
        IntFunction<String> clock = pick(
                random,
                List.<IntFunction<String>>of(
                        time -> String.format(Locale.ROOT, "%02d:%02d", time / 60, time % 60),
                        time -> String.format(Locale.ROOT, "%d:%02d:00", time / 60, time % 60),
                        time -> String.format(Locale.ROOT, "%dh%02d", time / 60, time % 60),
                        time -> String.format(Locale.ROOT, "%02d%02d", time / 60, time % 60),
                        time -> String.format(
                                Locale.ROOT,
                                "%d:%02d %s",
                                (time / 60 + 11) % 12 + 1,
                                time % 60,
                                time < 720 ? "AM" : "PM"),
                        time -> String.format(Locale.ROOT, "14.03.2025 %d:%02d", time / 60, time % 60)));
        List<Column> columns =
                new ArrayList<>(List.of(new Column(language.id, Order::id), new Column(language.name, Order::name)));
        columns.addAll(pick(
                random,
                List.of(
                        List.of(
                                new Column(language.lat, order -> number.apply(order.lat)),
                                new Column(language.lng, order -> number.apply(order.lng))),
                        List.of(new Column("GPS", order -> order.lat + ", " + order.lng)),
                        List.of(new Column("Coordinates (lon, lat)", order -> order.lng + " " + order.lat)),
                        List.of(new Column("Where", order -> "POINT (" + order.lng + " " + order.lat + ")")))));
        columns.addAll(pick(
                random,
                List.of(
                        List.of(
                                new Column(language.opens, order -> clock.apply(order.opens)),
                                new Column(language.closes, order -> clock.apply(order.closes))),
                        List.of(new Column(
                                language.window,
                                order -> clock.apply(order.opens) + " - " + clock.apply(order.closes))))));
        columns.add(
                bareMinutes
                        ? new Column(language.service, order -> String.valueOf(order.service))
                        : pick(
                                random,
                                List.of(
                                        new Column(language.service, order -> String.valueOf(order.service * 60)),
                                        new Column(
                                                language.service + " (" + language.minutes + ")",
                                                order -> String.valueOf(order.service)),
                                        new Column(
                                                language.service + " [h]", order -> number.apply(order.service / 60.0)),
                                        new Column(language.service, order -> order.service + " " + language.minutes),
                                        new Column(
                                                language.service,
                                                order -> String.format(Locale.ROOT, "0:%02d", order.service)))));
        columns.add(pick(
                random,
                List.of(
                        new Column(language.weight + " (kg)", order -> String.valueOf(order.weight)),
                        new Column(language.weight + " t", order -> number.apply(order.weight / 1000.0)),
                        new Column(language.weight + " [lbs]", order -> number.apply(order.weight / 0.45359237)),
                        new Column(
                                language.weight,
                                order -> order.weight < 1000
                                        ? order.weight + " kg"
                                        : number.apply(order.weight / 1000.0) + " t"))));
        Collections.shuffle(columns, random);
        return columns;
    }

    private static String text(
            Random random, Language language, List<Order> day, List<Column> columns, boolean commas) {
        String separator = commas ? pick(random, List.of(";", "\t")) : pick(random, List.of(",", ";", "\t", "|"));
        Function<Function<Column, String>, String> line = cell -> columns.stream()
                .map(cell)
                .map(text -> text.contains(separator) ? '"' + text + '"' : text)
                .collect(Collectors.joining(separator));
        List<Order> rows = new ArrayList<>(day.subList(1, day.size()));
        rows.add(random.nextInt(day.size()), day.get(0));
        List<String> lines = new ArrayList<>(random.nextBoolean() ? List.of() : List.of("Tuesday", ""));
        lines.add(line.apply(Column::heading));
        rows.forEach(order -> lines.add(line.apply(column -> column.cell.apply(order))));
        if (random.nextBoolean()) {
            Order sum = new Order(
                    "", "", 0, 0, 0, 0, 0, day.stream().mapToInt(Order::weight).sum());
            lines.add(line.apply(column -> column.heading.equals(language.name)
                    ? language.total
                    : column.heading.startsWith(language.weight) ? column.cell.apply(sum) : ""));
        }
        return String.join(random.nextBoolean() ? "\n" : "\r\n", lines);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
