package tourlens.ui.map;

import java.time.Duration;
import java.util.Optional;
import javafx.application.Platform;
import tourlens.io.file.UserFolders;
import tourlens.ui.state.Layer;
import tourlens.ui.state.Session;
import tourlens.ui.state.UserSettings;

/** The tiles of the server that the user has chosen, in the tones of the theme. */
final class BaseMap implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(8);

    private final Session session;
    private final Runnable onChange;
    private Optional<Tiles> tiles = Optional.empty();

    /** {@code onChange} is called on the UI thread when there is something new to draw. */
    BaseMap(Session session, Runnable onChange) {
        this.session = session;
        this.onChange = onChange;
        session.settings().tiles().subscribe((before, now) -> connect());
        session.settings().palette().subscribe(palette -> connect());
    }

    private void connect() {
        close();
        String address = UserSettings.imposedTiles()
                .orElse(session.settings().tiles().get())
                .strip();
        boolean off = address.isEmpty() || address.equalsIgnoreCase("off");
        tiles = off ? Optional.empty() : Optional.of(tilesOf(address));
        onChange.run();
    }

    private Tiles tilesOf(String address) {
        return new Tiles(
                new TileServer(address, UserFolders.cache().resolve("tiles"), TIMEOUT),
                session.palette(),
                () -> Platform.runLater(onChange),
                () -> Platform.runLater(() -> session.notices()
                        .tell("The base map's server does not answer, so the map is drawn without it.")));
    }

    /** Empty if the layer is off, or the route lies on a plane or on streets of its own. */
    Optional<Tiles> beneath(Geography geography) {
        return tiles.filter(any -> !session.settings().hiddenLayers().get().contains(Layer.BASE_MAP)
                && geography.atlas().onEarth()
                && geography.streets().isEmpty());
    }

    @Override
    public void close() {
        tiles.ifPresent(Tiles::close);
    }
}
