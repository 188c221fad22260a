package tourlens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tourlens.model.BadInputException;
import tourlens.ui.Desktop;

/** The top command: with no other, it opens the window. */
@Command(
        name = "tourlens",
        description = "Shows why a delivery route runs in the order it does. With no command, opens the window.",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = WindowCommand.Version.class,
        abbreviateSynopsis = true,
        sortOptions = false,
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:done",
            "1:a defect in Tourlens",
            "2:bad usage or input",
            "3:some route has no feasible plan; the other results are still written"
        })
final class WindowCommand implements Action {
    @Parameters(
            paramLabel = "INPUT",
            arity = "0..1",
            description = "Routes or a workspace to open (default: a sample).")
    private @Nullable Path input;

    @Mixin
    private ViewOptions view = new ViewOptions();

    @Override
    public Status run() {
        if (input != null && !Files.exists(input)) {
            throw new BadInputException("There is no file or command \"" + input + "\". See \"tourlens --help\".");
        }
        Desktop.Request request = view.request();
        if (lacksDisplay()) {
            throw new BadInputException("There is no display to open the window on. \"tourlens render\" draws a picture"
                    + " without one, and \"tourlens --help\" lists the other commands.");
        }
        Desktop.open(input, request);
        return Status.DONE;
    }

    private static boolean lacksDisplay() {
        return System.getProperty("os.name", "").startsWith("Linux")
                && System.getProperty("glass.platform") == null
                && System.getenv().getOrDefault("DISPLAY", "").isBlank();
    }

    /** Reads the version that Maven puts into the jar. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream in =
                    Version.class.getResourceAsStream("/META-INF/maven/tourlens/tourlens/pom.properties")) {
                if (in != null) {
                    build.load(in);
                }
            }
            return new String[] {"Tourlens " + build.getProperty("version", "(development build)")};
        }
    }
}
