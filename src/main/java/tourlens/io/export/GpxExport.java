package tourlens.io.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import tourlens.method.Result;
import tourlens.model.BadInputException;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.model.Unit;
import tourlens.model.Visit;

/** GPX 1.1: a waypoint for each stop, and a route and a track for each vehicle. */
final class GpxExport {
    private static final String START = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gpx version="1.1" creator="Tourlens" xmlns="http://www.topografix.com/GPX/1/1" xmlns:tourlens="urn:tourlens:gpx:1">
            """;

    private GpxExport() {}

    /** GPX wants all waypoints, then all routes, then all tracks, so the latter two wait in temporary files. */
    static void write(Iterator<Result> results, Writer out) throws IOException {
        try (Spool routes = Spool.open();
                Spool tracks = Spool.open()) {
            out.write(START);
            while (results.hasNext()) {
                Result result = results.next();
                List<Position> places = placesOnEarth(result.problem());
                waypoints(result, out);
                for (Round round : Round.all(result)) {
                    route(round, routes.writer());
                    track(round, places, tracks.writer());
                }
            }
            routes.copyTo(out);
            tracks.copyTo(out);
            out.write("</gpx>\n");
        }
    }

    private static List<Position> placesOnEarth(Problem problem) {
        List<Position> places = Round.placesOf(problem);
        if (problem.surface() != Surface.EARTH || places.isEmpty()) {
            throw new BadInputException("GPX needs latitudes and longitudes, and " + problem.id() + " has none.");
        }
        return places;
    }

    private static void waypoints(Result result, Writer out) throws IOException {
        List<Column> columns = Column.of(result.problem(), false);
        for (Call call : Call.places(result)) {
            out.write("  <wpt " + named(call) + "\n    <extensions>\n");
            for (Column column : columns) {
                out.write(Markup.fill(
                        "      <tourlens:field name=\"%s\">%s</tourlens:field>\n",
                        column.heading(), column.in(call).text()));
            }
            out.write("    </extensions>\n  </wpt>\n");
        }
    }

    private static void route(Round round, Writer out) throws IOException {
        out.write(Markup.fill("  <rte>\n    <name>%s</name>\n", round.name()));
        for (Call call : round.calls()) {
            out.write("    <rtept " + named(call) + "</rtept>\n");
        }
        out.write("  </rte>\n");
    }

    private static void track(Round round, List<Position> places, Writer out) throws IOException {
        out.write(Markup.fill("  <trk>\n    <name>%s</name>\n", round.name()));
        if (round.problem().roads() != null) {
            out.write("    <src>© OpenStreetMap contributors</src>\n");
        }
        out.write("    <trkseg>\n");
        for (Position point : round.line(places)) {
            out.write("      <trkpt " + at(point) + "/>\n");
        }
        out.write("    </trkseg>\n  </trk>\n");
    }

    private static String named(Call call) {
        String name = call.kind() == Call.Kind.STOP ? call.sequence() + ". " + call.label() : call.label();
        Visit visit = call.visit();
        Unit unit = call.problem().unit();
        String when = visit != null
                ? "Arrive " + unit.moment(visit.arrive())
                : call.kind() == Call.Kind.DEPOT ? "Leave " + unit.moment(call.leave()) : "Not served";
        return at(Objects.requireNonNull(call.stop().position()))
                + Markup.fill("><name>%s</name><desc>%s</desc>", name, when);
    }

    private static String at(Position point) {
        return Markup.fill(
                "lat=\"%s\" lon=\"%s\"",
                Value.exact(point.y()).text(), Value.exact(point.x()).text());
    }

    private record Spool(FileChannel file, Writer writer) implements Closeable {
        static Spool open() throws IOException {
            FileChannel file = FileChannel.open(
                    Files.createTempFile("tourlens", ".gpx"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            return new Spool(file, Channels.newWriter(file, StandardCharsets.UTF_8));
        }

        void copyTo(Writer out) throws IOException {
            writer.flush();
            Channels.newReader(file.position(0), StandardCharsets.UTF_8).transferTo(out);
        }

        @Override
        public void close() throws IOException {
            file.close();
        }
    }
}
