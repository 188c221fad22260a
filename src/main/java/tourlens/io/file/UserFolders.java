package tourlens.io.file;

import java.nio.file.Path;
import java.util.Optional;

/** Where settings and caches live: the platform's usual places, or both under {@code TOURLENS_HOME} if it is set. */
public final class UserFolders {

    private UserFolders() {}

    /** May not exist yet. */
    public static Path settings() {
        return folder("settings", "APPDATA", "Library/Application Support", "XDG_CONFIG_HOME", ".config");
    }

    /** May not exist yet, and may be deleted at any time. */
    public static Path cache() {
        return folder("cache", "LOCALAPPDATA", "Library/Caches", "XDG_CACHE_HOME", ".cache");
    }

    private static Path folder(String kind, String windowsVariable, String onMac, String unixVariable, String onUnix) {
        String chosen = System.getProperty("tourlens.home", System.getenv("TOURLENS_HOME"));
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen, kind);
        }
        Path home = Path.of(System.getProperty("user.home", "."));
        String system = System.getProperty("os.name", "");
        if (system.startsWith("Windows")) {
            return variable(windowsVariable).orElse(home).resolve("Tourlens").resolve(kind);
        }
        if (system.startsWith("Mac")) {
            return home.resolve(onMac).resolve("Tourlens");
        }
        return variable(unixVariable).orElse(home.resolve(onUnix)).resolve("tourlens");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
    }
}
