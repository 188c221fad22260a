package tourlens.io.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import tourlens.model.Position;
import tourlens.model.Problem;
import tourlens.model.Surface;
import tourlens.model.Visit;

/** A column of the exported table. GeoJSON and GPX carry the same fields. */
record Column(String heading, Function<Call, Value> value) {
    private static final List<Column> STOP = List.of(
            text("id", call -> call.stop().id()),
            text("type", call -> call.kind().name().toLowerCase(Locale.ROOT)),
            text("name", call -> call.stop().name()));

    private static final List<Column> DETAILS = List.of(
            text("zone", call -> Objects.toString(call.stop().zone(), "")),
            new Column("service", call -> Value.exact(call.stop().service())),
            new Column("window_start", call -> Value.given(call.problem(), call.windowStart())),
            new Column(
                    "window_end",
                    call -> Value.given(call.problem(), call.stop().window().end())),
            new Column("demand", call -> Value.exact(call.stop().demand())),
            new Column("drive", call -> Value.rounded(call.ofVisit(Visit::drive))),
            new Column("arrival", call -> Value.planned(call.problem(), call.ofVisit(Visit::arrive))),
            new Column("wait", call -> Value.rounded(call.ofVisit(Visit::waiting))),
            new Column("leave", call -> Value.planned(call.problem(), call.leave())),
            new Column("late", call -> Value.rounded(call.ofVisit(Visit::late))));

    /** Ours, then the user's own. Without coordinates for a format that has its own place for them. */
    static List<Column> of(Problem problem, boolean coordinates) {
        List<Column> columns = new ArrayList<>();
        columns.add(text("route", call -> call.problem().id()));
        if (problem.fleet() != null) {
            columns.add(count("vehicle", Call::vehicle));
        }
        columns.add(count("sequence", Call::sequence));
        columns.addAll(STOP);
        if (problem.surface() == Surface.PLANE) {
            columns.addAll(List.of(coordinate("plane_x", Position::x), coordinate("plane_y", Position::y)));
        } else if (problem.surface() == Surface.EARTH && coordinates) {
            columns.addAll(List.of(coordinate("lat", Position::y), coordinate("lng", Position::x)));
        }
        columns.addAll(DETAILS);
        addOwn(problem, columns);
        return List.copyOf(columns);
    }

    static List<String> ownHeadings(Problem problem) {
        return problem.stops().stream()
                .flatMap(stop -> stop.columns().keySet().stream())
                .distinct()
                .toList();
    }

    private static void addOwn(Problem problem, List<Column> columns) {
        Set<String> taken = new HashSet<>(Set.of("vehicle", "lat", "lng", "plane_x", "plane_y"));
        columns.forEach(column -> taken.add(column.heading));
        for (String own : ownHeadings(problem)) {
            String heading = own;
            while (!taken.add(heading.toLowerCase(Locale.ROOT))) {
                heading = "own " + heading;
            }
            columns.add(text(heading, call -> call.stop().columns().getOrDefault(own, "")));
        }
    }

    Value in(Call call) {
        return value.apply(call);
    }

    private static Column text(String heading, Function<Call, String> text) {
        return new Column(heading, call -> new Value.Text(text.apply(call)));
    }

    private static Column count(String heading, ToIntFunction<Call> count) {
        return new Column(
                heading, call -> call.kind() == Call.Kind.UNSERVED ? Value.NONE : Value.exact(count.applyAsInt(call)));
    }

    private static Column coordinate(String heading, ToDoubleFunction<Position> axis) {
        return new Column(heading, call -> {
            Position position = call.stop().position();
            return position == null ? Value.NONE : Value.exact(axis.applyAsDouble(position));
        });
    }
}
