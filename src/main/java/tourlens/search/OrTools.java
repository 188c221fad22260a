package tourlens.search;

import com.google.ortools.Loader;

/** Loads the native solvers on first use, since that takes half a second. */
public final class OrTools {

    private OrTools() {}

    /** Call before touching any OR-Tools class. */
    public static synchronized void load() {
        Loader.loadNativeLibraries();
    }
}
