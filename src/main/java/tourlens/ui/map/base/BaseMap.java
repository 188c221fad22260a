package tourlens.ui.map.base;

import java.time.Duration;
import java.util.Optional;
import javafx.application.Platform;
import javafx.util.Subscription;
import tourlens.io.file.UserFolders;
import tourlens.ui.map.layers.MapGeometry;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.settings.UserSettings;
import tourlens.ui.viewmodel.Session;

/** The tiles of the server that the user has chosen, in the tones of the theme. */
public final class BaseMap implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(8);

    private final Session session;
    private final Runnable onChange;
    private final Subscription following;
    private Optional<TileCache> tiles = Optional.empty();

    /** {@code onChange} is called on the UI thread when there is something new to draw. */
    public BaseMap(Session session, Runnable onChange) {
        this.session = session;
        this.onChange = onChange;
        following = session.settings()
                .tiles()
                .subscribe((before, now) -> connect())
                .and(session.settings().palette().subscribe(palette -> connect()));
    }

    private void connect() {
        tiles.ifPresent(TileCache::close);
        String address = UserSettings.imposedTiles()
                .orElse(session.settings().tiles().get())
                .strip();
        boolean off = address.isEmpty() || address.equalsIgnoreCase("off");
        tiles = off ? Optional.empty() : Optional.of(tilesOf(address));
        onChange.run();
    }

    private TileCache tilesOf(String address) {
        return new TileCache(
                new TileServer(address, UserFolders.cache().resolve("tiles"), TIMEOUT),
                session.palette(),
                () -> Platform.runLater(onChange),
                () -> Platform.runLater(() -> session.notices()
                        .tell("The base map's server does not answer, so the map is drawn without it.")));
    }

    /** Empty if the layer is off, or the route lies on a plane or on streets of its own. */
    public Optional<TileCache> beneath(MapGeometry geometry) {
        return tiles().filter(any ->
                geometry.positions().onEarth() && geometry.streets().isEmpty());
    }

    /** Empty if the layer is off. */
    public Optional<TileCache> tiles() {
        return tiles.filter(any -> !session.settings().hiddenLayers().get().contains(LayerSwitch.BASE_MAP));
    }

    @Override
    public void close() {
        // The settings outlive a dialog's map, and would keep all of that dialog in memory.
        following.unsubscribe();
        tiles.ifPresent(TileCache::close);
    }
}
