package tourlens.search;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;

/** Loads the native solvers on first use, since that takes half a second. */
public final class OrTools {

    private OrTools() {}

    /** Call before touching any OR-Tools class. */
    public static synchronized void load() {
        Loader.loadNativeLibraries();
        // The loader hides some failures, such as a temporary folder that forbids running code. A native call does not.
        OrToolsVersion.getVersionString();
    }

    /** As {@link #load}; false if this machine cannot load the native library. */
    public static boolean tryLoad() {
        try {
            load();
            return true;
        } catch (LinkageError | RuntimeException unavailable) {
            return false;
        }
    }
}
