package tourlens.io.plans;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import tourlens.io.file.FormulaGuard;
import tourlens.model.BadInputException;
import tourlens.model.Unit;

/** Proposals in a table with a column of stop ids and one of their order, such as our own CSV export. */
final class TableProposals {
    private static final int TITLE_LINES = 10;

    private record Row(String route, String vehicle, double order, String stop) {}

    /** The columns' places; −1 for one that is absent. */
    private record Header(int route, int vehicle, int order, int stop) {
        static Header of(List<String> cells) {
            List<String> names = cells.stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                    .toList();
            return new Header(
                    first(names, "route", "routeid"),
                    first(names, "vehicle"),
                    first(names, "sequence", "order"),
                    first(names, "id", "stopid", "stop"));
        }

        private static int first(List<String> names, String... wanted) {
            return Arrays.stream(wanted)
                    .mapToInt(names::indexOf)
                    .filter(column -> column >= 0)
                    .findFirst()
                    .orElse(-1);
        }
    }

    private TableProposals() {}

    /** Empty if the text is no such table. */
    static Optional<Map<String, Proposal>> read(String text) {
        List<String> head = text.lines().limit(TITLE_LINES).toList();
        for (int line = 0; line < head.size(); line++) {
            for (String delimiter : List.of(",", ";", "\t")) {
                Header header = Header.of(List.of(head.get(line).split(delimiter, -1)));
                if (header.order() >= 0 && header.stop() >= 0) {
                    return Optional.of(proposals(rows(text, line + 1, delimiter, header)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Row> rows(String text, int headerLines, String delimiter, Header header) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        String body = text.lines().skip(headerLines).collect(Collectors.joining("\n"));
        List<Row> rows = new ArrayList<>();
        try (CSVParser table = CSVParser.parse(body, format)) {
            for (CSVRecord cells : table) {
                String stop = cell(cells, header.stop());
                String order = cell(cells, header.order());
                if (stop.isEmpty() || order.isEmpty()) {
                    continue;
                }
                if (!order.matches("[0-9]+([.,][0-9]+)?([eE][-+]?[0-9]{1,2})?")) {
                    throw new BadInputException("Line " + (headerLines + table.getCurrentLineNumber()) + " gives stop "
                            + stop + " the order \"" + order + "\", which is not a number.");
                }
                rows.add(new Row(
                        cell(cells, header.route()),
                        cell(cells, header.vehicle()),
                        Double.parseDouble(order.replace(',', '.')),
                        stop));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("A quotation mark in the table is not closed.", e);
        }
        return rows;
    }

    private static String cell(CSVRecord cells, int column) {
        return column >= 0 && column < cells.size()
                ? FormulaGuard.remove(cells.get(column).strip())
                : "";
    }

    private static Map<String, Proposal> proposals(List<Row> rows) {
        Map<String, Map<String, List<Row>>> byRoute = rows.stream()
                .collect(Collectors.groupingBy(
                        Row::route,
                        LinkedHashMap::new,
                        Collectors.groupingBy(Row::vehicle, LinkedHashMap::new, Collectors.toList())));
        Map<String, Proposal> proposals = new LinkedHashMap<>();
        byRoute.forEach((route, vehicles) -> proposals.put(route, problem -> new Sequence(
                        vehicles.values().stream().map(TableProposals::inOrder).toList(), Sequence.Naming.IDS)
                .planFor(problem)));
        return proposals;
    }

    private static List<String> inOrder(List<Row> rows) {
        Map<Double, String> stops = new TreeMap<>();
        for (Row row : rows) {
            String rival = stops.put(row.order(), row.stop());
            if (rival != null) {
                throw new BadInputException("Stops " + rival + " and " + row.stop() + " both have place "
                        + Unit.number(row.order()) + " in the order.");
            }
        }
        return List.copyOf(stops.values());
    }
}
