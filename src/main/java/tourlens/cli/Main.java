package tourlens.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import tourlens.method.Run;
import tourlens.method.Settings;
import tourlens.ui.Desktop;

/** Starts Tourlens. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Desktop.open(
                arguments.length == 0 ? null : Path.of(arguments[0]),
                new Desktop.Request(
                        null, null, Settings.DEFAULTS, null, Run.DEFAULT_SEED, OptionalDouble.empty(), null, null));
    }
}
