package tourlens.ui.map.layers;

/**
 * Something more to draw on the map; see {@code MapViewModel.addLayer}. A layer is an immutable value: it is drawn again
 * only when it no longer equals the one before, and exports draw it on another thread.
 */
@FunctionalInterface
public interface MapLayer {
    MapLayer NONE = context -> {};

    /** Where a layer lies, from the bottom up. */
    enum Level {
        /** Over the base map and under the zones. It is not drawn again when the plan changes. */
        BASE,
        /** Over the zones and under the routes. */
        UNDER_ROUTES,
        /** Over the routes and the stops. */
        OVER_STOPS,
        /** For what follows the pointer or a clock. It is drawn again at every change, so keep it small. */
        OVERLAY
    }

    /** Draws all that {@code context.view().bounds()} holds, which is more than the screen while the map is panned. */
    void paint(DrawingContext context);
}
