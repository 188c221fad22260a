package tourlens.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tourlens.io.OutputFormat;
import tourlens.method.Result;
import tourlens.method.Run;
import tourlens.model.BadInputException;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.study.Batch;
import tourlens.study.Job;

/** Which routes get a result, and how the results are written. */
final class ResultOptions {
    @Option(names = "--route", paramLabel = "ID", description = "Only this route. Repeatable.")
    private List<String> routes = new ArrayList<>();

    @Mixin
    private OutOption out = new OutOption();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json, challenge, csv, xlsx, geojson, gpx, html, sol, tour or vroom (default: by the"
                    + " extension of --out, or else text).")
    private @Nullable String format;

    List<String> routes() {
        return routes;
    }

    @Nullable
    Path out() {
        return out.file();
    }

    /** Does the work for every route, and writes each result as it comes. With no result at all, writes nothing. */
    Status write(DataSet data, Job job, String task, Terminal terminal, BiFunction<Problem, Run, Result> work) {
        OutputFormat chosen = Formats.any(format, out());
        int total = data.routes().size();
        if (total > 1 && !chosen.holdsMany()) {
            throw new BadInputException("A " + chosen.label() + " holds one route, and the input has " + total
                    + ". Choose one with --route.");
        }
        BiFunction<Problem, Run, Result> writable = (problem, run) -> {
            checkHolds(chosen, problem);
            Result result = work.apply(problem, run);
            // A capacity among the settings has made a fleet of it only now.
            checkHolds(chosen, result.problem());
            return result;
        };
        Tally tally = new Tally(terminal);
        AtomicInteger done = new AtomicInteger();
        try (Batch batch = Batch.start(data, job, writable)) {
            Iterator<Result> results = StreamSupport.stream(
                            Spliterators.spliteratorUnknownSize(batch, Spliterator.ORDERED), false)
                    .<Result>mapMulti((outcome, written) -> {
                        tally.accept(outcome);
                        if (done.incrementAndGet() < total) {
                            terminal.report(task, done.get() / (double) total);
                        }
                        Optional.ofNullable(outcome.result()).ifPresent(written);
                    })
                    .iterator();
            if (results.hasNext()) {
                terminal.write(out(), stream -> chosen.write(results, stream));
            }
        }
        return tally.status();
    }

    private static void checkHolds(OutputFormat format, Problem problem) {
        format.objection(problem).ifPresent(objection -> {
            throw new BadInputException(objection + " Choose another --format.");
        });
    }
}
