package tourlens.io.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.measure.Embedding;
import tourlens.method.Result;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Unit;
import tourlens.model.Visit;

/** The printable page that a driver takes along: figures, a map and the stops in order. */
final class RunSheet {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
            <title>%s</title>
            """;

    private final Result result;
    private final Problem problem;
    private final Unit unit;
    private final Writer out;

    private RunSheet(Result result, Writer out) {
        this.result = result;
        this.problem = result.problem();
        this.unit = problem.unit();
        this.out = out;
    }

    static void write(Iterator<Result> results, Writer out) throws IOException {
        Result first = results.hasNext() ? results.next() : null;
        out.write(Markup.fill(
                HEAD,
                first == null || results.hasNext()
                        ? "Run sheets"
                        : "Run sheet: " + first.problem().id()));
        try (InputStream style = Objects.requireNonNull(RunSheet.class.getResourceAsStream("run-sheet.css"))) {
            out.write("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8)
                    + "</style>\n</head>\n<body>\n");
        }
        if (first != null) {
            new RunSheet(first, out).sheets();
        }
        while (results.hasNext()) {
            new RunSheet(results.next(), out).sheets();
        }
        out.write("</body>\n</html>\n");
    }

    private void sheets() throws IOException {
        List<Position> known = Round.placesOf(problem);
        List<Position> places = known.isEmpty() ? Embedding.of(problem.matrix()) : known;
        for (Round round : Round.all(result)) {
            // What concerns the whole plan stands once, on the first vehicle's sheet.
            boolean first = round.vehicle() == 1;
            out.write("<section>\n");
            heading(round);
            for (String fault : first ? result.faults() : List.<String>of()) {
                out.write(Markup.fill("<p class=\"fault\">%s</p>\n", fault));
            }
            out.write("<figure>\n" + new SheetMap(round, places).svg());
            out.write(Markup.fill("<figcaption>%s</figcaption>\n</figure>\n", caption(known.isEmpty())));
            table(Stream.concat(round.calls().stream(), first ? Call.unserved(result).stream() : Stream.empty())
                    .toList());
            out.write("</section>\n");
        }
    }

    private void heading(Round round) throws IOException {
        String about = Stream.of(
                        "Run sheet",
                        problem.provenance().station(),
                        problem.provenance().date())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
        out.write(Markup.fill("<header><p>%s</p><h1>%s</h1></header>\n<dl>\n", about, round.name()));
        figure("Stops", String.valueOf(round.dropOffs()));
        figure("Leave", unit.moment(problem.departure()));
        figure("Back", unit.moment(round.trip().end()));
        figure("Driving", unit.duration(round.total(Visit::drive)));
        if (problem.hasWindows()) {
            figure("Waiting", unit.duration(round.total(Visit::waiting)));
            figure(
                    "Late stops",
                    String.valueOf(round.calls().stream().filter(Call::isLate).count()));
        }
        if (round.trip().load() > 0) {
            figure("Load", Unit.number(round.trip().load()));
        }
        out.write("</dl>\n");
    }

    private void figure(String label, String value) throws IOException {
        out.write(Markup.fill("<div><dt>%s</dt><dd>%s</dd></div>\n", label, value));
    }

    private String caption(boolean sketched) {
        String times =
                switch (problem.travel().origin()) {
                    case GIVEN -> "Travel times are those of the input.";
                    case ESTIMATED -> "Travel times are estimated from straight-line distances.";
                    case STREETS -> "Travel times are routed on streets.";
                    case MODELLED -> "Travel times include modelled congestion.";
                };
        return "Planned with Tourlens (" + result.method() + "). " + times
                + (sketched ? " The stops have no coordinates and are placed by travel time." : "")
                + (problem.roads() != null ? " Streets © OpenStreetMap contributors." : "");
    }

    private void table(List<Call> calls) throws IOException {
        boolean windows = calls.stream().anyMatch(call -> !window(call).isEmpty());
        boolean loads = calls.stream().anyMatch(call -> call.stop().demand() > 0);
        out.write("<table>\n<thead><tr><th>No.</th><th>Stop</th>" + (windows ? "<th>Window</th>" : "")
                + "<th>Drive</th><th>Arrive</th><th>Leave</th>" + (loads ? "<th>Load</th>" : "")
                + "<th>Done</th></tr></thead>\n<tbody>\n");
        for (Call call : calls) {
            boolean dropOff = call.kind() == Call.Kind.STOP || call.kind() == Call.Kind.UNSERVED;
            String style = call.isLate() || call.kind() == Call.Kind.UNSERVED ? "late" : dropOff ? "stop" : "depot";
            out.write(Markup.fill("<tr class=\"%s\"><td><span class=\"number\">%s</span></td>", style, number(call)));
            out.write(Markup.fill(
                    "<td class=\"place\"><b dir=\"auto\">%s</b><small>%s</small></td>", call.label(), details(call)));
            out.write(windows ? Markup.fill("<td>%s</td>", window(call)) : "");
            times(call);
            out.write(
                    loads
                            ? Markup.fill(
                                    "<td>%s</td>",
                                    dropOff ? Unit.number(call.stop().demand()) : "")
                            : "");
            out.write(
                    call.kind() == Call.Kind.STOP ? "<td><span class=\"box\"></span></td></tr>\n" : "<td></td></tr>\n");
        }
        out.write("</tbody>\n</table>\n");
    }

    private void times(Call call) throws IOException {
        Visit visit = call.visit();
        if (visit == null) {
            out.write(Markup.fill("<td></td><td>%s</td>", call.kind() == Call.Kind.UNSERVED ? "Not served" : ""));
        } else {
            String remark = call.isLate()
                    ? unit.duration(visit.late()) + " late"
                    : visit.waiting() >= (unit == Unit.SECONDS ? 60 : 0.01) ? "wait " + rough(visit.waiting()) : "";
            out.write(Markup.fill(
                    "<td>%s</td><td class=\"arrive\"><b>%s</b><small>%s</small></td>",
                    rough(visit.drive()), unit.moment(visit.arrive()), remark));
        }
        out.write(Markup.fill("<td>%s</td>", Double.isNaN(call.leave()) ? "" : unit.moment(call.leave())));
    }

    /** A driver has no use for seconds beside minutes. */
    private String rough(double duration) {
        return unit.duration(unit == Unit.SECONDS && duration >= 60 ? 60 * Math.rint(duration / 60) : duration);
    }

    private static String number(Call call) {
        return switch (call.kind()) {
            case STOP -> String.valueOf(call.sequence());
            case DEPOT, RETURN -> "D";
            case UNSERVED -> "!";
        };
    }

    private static String details(Call call) {
        if (call.kind() == Call.Kind.RETURN) {
            return "Back at the depot";
        }
        Stop stop = call.stop();
        Stream<String> own = stop.columns().entrySet().stream()
                .filter(column -> !column.getValue().isEmpty())
                .map(column -> column.getKey() + ": " + column.getValue());
        return Stream.concat(
                        Stream.of(
                                call.label().equals(stop.id()) ? "" : stop.id(),
                                stop.zone() == null ? "" : "Zone " + stop.zone()),
                        own)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private String window(Call call) {
        if (call.kind() == Call.Kind.DEPOT) {
            return "";
        }
        double start = call.windowStart();
        double end = call.stop().window().end();
        if (Double.isFinite(start)) {
            return Double.isFinite(end) ? unit.moment(start) + "–" + unit.moment(end) : "from " + unit.moment(start);
        }
        return Double.isFinite(end) ? "by " + unit.moment(end) : "";
    }
}
