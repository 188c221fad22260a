package tourlens.cli;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.AtomicFile;
import tourlens.io.file.FileErrors;
import tourlens.model.BadInputException;
import tourlens.model.Progress;

/** Standard output for results, and standard error for progress, warnings and errors. Both are UTF-8. */
final class Terminal implements Progress {
    /** A broken pipe: the reader of the results, such as {@code head}, has closed it. */
    static final class ClosedException extends RuntimeException {}

    private static final long FIRST_REPORT_NANOS = 1_000_000_000L;
    private static final long REDRAW_NANOS = 100_000_000L;
    private static final long LOG_NANOS = 5_000_000_000L;

    private final OutputStream out;
    private final PrintWriter err;
    private final boolean watched;

    /** How many routes gave each warning. */
    private final Map<String, Integer> warnings = new LinkedHashMap<>();

    private final Set<String> errors = new HashSet<>();
    private long nextReport;
    private int progressWidth;

    /** A watched terminal redraws one line of progress; another gets a new line now and then. */
    Terminal(OutputStream out, OutputStream err, boolean watched) {
        this.out = out;
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.watched = watched;
        this.nextReport = System.nanoTime() + (watched ? FIRST_REPORT_NANOS : LOG_NANOS);
    }

    static boolean isWatched() {
        // Java 22 to 24 return a console even when the streams are redirected.
        int release = Runtime.version().feature();
        return (release < 22 || release > 24)
                && Optional.ofNullable(System.console()).isPresent();
    }

    PrintWriter help() {
        return new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true);
    }

    /** Writes to the file, or to standard output if there is none. */
    void write(@Nullable Path file, AtomicFile.Content content) {
        if (file != null) {
            AtomicFile.write(file, content);
            return;
        }
        try {
            OutputStream buffered = new BufferedOutputStream(new FilterOutputStream(out) {
                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    eraseProgress();
                    out.write(bytes, offset, length);
                }
            });
            content.writeTo(buffered);
            buffered.flush();
        } catch (IOException e) {
            if (FileErrors.reason(e).contains("pipe")) {
                throw new ClosedException();
            }
            throw new BadInputException("Cannot write the results: " + FileErrors.reason(e) + ".", e);
        }
    }

    void print(@Nullable Path file, String text) {
        write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public synchronized void report(String task, double fraction) {
        long now = System.nanoTime();
        if (now - nextReport < 0) {
            return;
        }
        nextReport = now + (watched ? REDRAW_NANOS : LOG_NANOS);
        String line = task + (fraction < 0 ? "…" : ": " + (int) (100 * fraction) + "%");
        if (watched) {
            eraseProgress();
            err.print(line);
            err.flush();
            progressWidth = line.length();
        } else {
            err.println(line);
        }
    }

    /** A warning that many routes share is shown once, and counted at the end. */
    synchronized void warn(String route, String warning) {
        if (warnings.merge(warning, 1, Integer::sum) == 1) {
            // A short id, such as 1 or A, occurs in many sentences by chance.
            boolean named = route.isEmpty() || (route.length() > 3 && warning.contains(route));
            say("warning: " + (named ? "" : route + ": ") + warning);
        }
    }

    void warn(String warning) {
        warn("", warning);
    }

    synchronized void error(String message) {
        if (errors.add(message)) {
            say("error: " + message);
        }
    }

    synchronized void defect(Throwable defect) {
        say("error: Tourlens has met a defect of its own. Please report it, with the lines below and the input if"
                + " you can.");
        defect.printStackTrace(err);
        err.flush();
    }

    synchronized void say(String line) {
        eraseProgress();
        // Messages quote the input, whose control characters would be commands to a terminal.
        err.println(line.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
    }

    synchronized void finish() {
        eraseProgress();
        warnings.forEach((warning, routes) -> {
            if (routes > 1) {
                say("warning: " + routes + " routes in all: " + warning);
            }
        });
    }

    private synchronized void eraseProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }
}
