package tourlens.ui.replay;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import tourlens.ui.draw.Controls;
import tourlens.ui.draw.FrameClock;
import tourlens.ui.draw.Span;
import tourlens.ui.map.MapViewModel;
import tourlens.ui.map.layers.MapLayer;
import tourlens.ui.viewmodel.ReplayViewModel;
import tourlens.ui.viewmodel.Session;

/** The replay's controls, which lie over the map while it is open. */
public final class ReplayBar extends HBox {
    private static final double KEY_STEPS_IN_A_DAY = 100;

    private final Slider slider = new Slider();
    private boolean following;

    private ReplayBar(Session session) {
        super(8);
        ReplayViewModel replay = session.player().replay();
        Button run =
                Controls.iconButton("replay-run", Feather.PLAY, "Run or pause the clock (R)", replay::toggleRunning);
        replay.running().subscribe(running -> run.setGraphic(new FontIcon(running ? Feather.PAUSE : Feather.PLAY)));
        Label clock = Controls.label("", "strong", "replay-clock");
        clock.setId("replay-clock");
        clock.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> session.player()
                                .outcome()
                                .get()
                                .clock()
                                .namedMoment(Math.rint(replay.time().get())),
                        replay.time(),
                        replay.open()));
        slider.setId("replay-time");
        slider.setAccessibleText("Time of the day");
        slider.getStyleClass().add(Styles.SMALL);
        slider.setPrefWidth(220);
        slider.valueProperty().subscribe((before, now) -> {
            if (!following) {
                replay.seek(now.doubleValue());
            }
        });
        replay.time().subscribe(time -> follow(replay));
        replay.day().subscribe(day -> follow(replay));
        getStyleClass().addAll("map-tools", "replay");
        setAlignment(Pos.CENTER_LEFT);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren()
                .addAll(
                        run,
                        clock,
                        slider,
                        Controls.iconButton("replay-close", Feather.X, "End the replay (Shift+R)", replay::close));
        Controls.shownWhen(replay.open(), this);
        FrameClock.runWhile(replay.running(), replay::advance);
    }

    private void follow(ReplayViewModel replay) {
        Span day = replay.day().getValue();
        following = true;
        slider.setMin(day.from());
        slider.setMax(day.to());
        slider.setBlockIncrement(day.length() / KEY_STEPS_IN_A_DAY);
        slider.setValue(replay.time().get());
        following = false;
    }

    /** Adds the vehicles to the map, and the bar to its pane once a replay is first opened. */
    public static void install(Session session, MapViewModel map, StackPane pane) {
        ReplayViewModel replay = session.player().replay();
        map.addLayer(
                MapLayer.Level.OVERLAY,
                Bindings.createObjectBinding(
                        () -> replay.open().get()
                                ? new ReplayLayer(replay.time().get())
                                : MapLayer.NONE,
                        replay.open(),
                        replay.time()));
        replay.open().subscribe(open -> {
            if (open && pane.getChildren().stream().noneMatch(ReplayBar.class::isInstance)) {
                ReplayBar bar = new ReplayBar(session);
                StackPane.setAlignment(bar, Pos.BOTTOM_CENTER);
                StackPane.setMargin(bar, new Insets(0, 0, 22, 0));
                pane.getChildren().add(bar);
            }
        });
    }
}
