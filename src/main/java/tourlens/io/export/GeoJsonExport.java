package tourlens.io.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tourlens.method.Result;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.model.Visit;
import tourlens.model.ZoneId;

/** One feature collection (RFC 7946): a polygon for each zone, a line for each vehicle and a point for each stop. */
final class GeoJsonExport {
    private static final double ZONE_MARGIN_METRES = 25;
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private final JsonGenerator json;

    private GeoJsonExport(JsonGenerator json) {
        this.json = json;
    }

    static void write(Iterator<Result> results, Writer out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            while (results.hasNext()) {
                new GeoJsonExport(json).add(results.next());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void add(Result result) throws IOException {
        Problem problem = result.problem();
        boolean onEarth = problem.surface() == Surface.EARTH;
        List<Position> places = onEarth ? Round.placesOf(problem) : List.of();
        if (!places.isEmpty()) {
            zones(problem, places);
        }
        for (Round round : Round.all(result)) {
            tour(result, round, places.isEmpty() ? List.of() : round.line(places));
        }
        List<Column> columns = Column.of(problem, false);
        for (Call call : Call.places(result)) {
            startFeature();
            for (Column column : columns) {
                property(column.heading(), column.in(call));
            }
            endFeature(
                    "Point",
                    0,
                    Stream.ofNullable(onEarth ? call.stop().position() : null).toList());
        }
    }

    private void zones(Problem problem, List<Position> places) throws IOException {
        LocalPlane plane = new LocalPlane(places.get(places.size() - 1));
        List<Position> flat = places.stream().map(plane::flatten).toList();
        for (Map.Entry<ZoneId, List<Position>> zone :
                ZoneOutlines.of(problem, flat, ZONE_MARGIN_METRES).entrySet()) {
            startFeature();
            json.writeStringField("route", problem.id());
            json.writeStringField("type", "zone");
            json.writeStringField("zone", zone.getKey().name());
            json.writeStringField("super_zone", zone.getKey().superZone());
            endFeature(
                    "Polygon",
                    2,
                    zone.getValue().stream()
                            .map(plane::onEarth)
                            .map(corner ->
                                    new Position(Math.rint(corner.x() * 1e7) / 1e7, Math.rint(corner.y() * 1e7) / 1e7))
                            .toList());
        }
    }

    private void tour(Result result, Round round, List<Position> line) throws IOException {
        startFeature();
        json.writeStringField("route", round.problem().id());
        json.writeStringField("type", "tour");
        json.writeNumberField("vehicle", round.vehicle());
        json.writeStringField("method", result.method());
        json.writeNumberField("stops", round.dropOffs());
        property("travel", Value.rounded(round.total(Visit::drive)));
        property("finish", Value.rounded(round.trip().end() - round.problem().departure()));
        property("late", Value.rounded(round.total(Visit::late)));
        if (round.problem().roads() != null) {
            json.writeStringField("attribution", "© OpenStreetMap contributors");
        }
        endFeature("LineString", 1, line);
    }

    private void property(String name, Value value) throws IOException {
        if (value instanceof Value.Amount amount) {
            json.writeNumberField(name, amount.number());
        } else if (value.text().isEmpty()) {
            json.writeNullField(name);
        } else {
            json.writeStringField(name, value.text());
        }
    }

    private void startFeature() throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
    }

    /** The points stand inside {@code depth} arrays. With none, the geometry is null. */
    private void endFeature(String shape, int depth, List<Position> points) throws IOException {
        json.writeEndObject();
        if (points.isEmpty()) {
            json.writeNullField("geometry");
        } else {
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", shape);
            json.writeFieldName("coordinates");
            coordinates(depth, points);
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeRaw('\n');
    }

    private void coordinates(int depth, List<Position> points) throws IOException {
        if (depth > 0) {
            json.writeStartArray();
            coordinates(depth - 1, points);
            json.writeEndArray();
            return;
        }
        for (Position point : points) {
            json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
        }
    }
}
