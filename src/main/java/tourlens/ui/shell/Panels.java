package tourlens.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import tourlens.method.Method;
import tourlens.method.Parameter;
import tourlens.model.Problem;
import tourlens.ui.compare.CompareView;
import tourlens.ui.steer.DayActions;
import tourlens.ui.steer.OrdersPanel;
import tourlens.ui.steer.TradeOffView;
import tourlens.ui.steer.TradeOffViewModel;
import tourlens.ui.steer.VehiclesPanel;
import tourlens.ui.timeline.StopTable;
import tourlens.ui.timeline.TimelineView;
import tourlens.ui.timeline.TrafficView;
import tourlens.ui.viewmodel.Session;
import tourlens.ui.viewmodel.SolverRun;
import tourlens.ui.weights.HeatMap;

/** The tabs below the map. Only those that mean something for the route and the method are offered. */
final class Panels {
    private final Session session;
    private final TabPane tabs = new TabPane();
    private final Map<Tab, BiPredicate<Problem, Method>> offered = new LinkedHashMap<>();
    // The user's choice, which outlasts a route that has no such tab.
    private final StringProperty chosen = new SimpleStringProperty("timeline");
    private boolean arranging;

    Panels(Session session, DayActions day) {
        this.session = session;
        tabs.setId("panels");
        tabs.setAccessibleText("Panels below the map");
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setMinHeight(120);
        add("timeline", "Timeline", () -> new TimelineView(session, false), (problem, method) -> true);
        add(
                "windows",
                "Windows",
                () -> new TimelineView(session, true),
                (problem, method) -> problem.hasWindows() || problem.travel().variesWithTime());
        add("stops", "Stops", () -> new StopTable(session), (problem, method) -> true);
        add("orders", "Orders", () -> new OrdersPanel(session, day), (problem, method) -> problem.fleet() != null);
        add(
                "vehicles",
                "Vehicles",
                () -> new VehiclesPanel(session, day),
                (problem, method) -> problem.fleet() != null);
        add("compare", "Compare", () -> new CompareView(session), (problem, method) -> true);
        // It records from the start, whether or not its panel is open.
        TradeOffViewModel tradeOffs = new TradeOffViewModel(session);
        add(
                "trade-off",
                "Trade-off",
                () -> new TradeOffView(session, tradeOffs),
                (problem, method) -> problem.fleet() != null);
        add(
                "heat-map",
                "Heat map",
                () -> new HeatMap(session),
                (problem, method) -> method.traits().contains(Method.Trait.FAST)
                        && method.parameters().stream()
                                        .filter(Parameter.Range.class::isInstance)
                                        .count()
                                >= 2);
        add("traffic", "Traffic", () -> new TrafficView(session), (problem, method) -> problem.travel()
                .variesWithTime());
        tabs.getSelectionModel().selectedItemProperty().subscribe((before, now) -> {
            if (!arranging && now != null) {
                chosen.set((String) now.getUserData());
            }
        });
        session.solver().solve().subscribe(solve -> arrange());
        chosen.subscribe((before, now) -> arrange());
    }

    TabPane node() {
        return tabs;
    }

    StringProperty chosen() {
        return chosen;
    }

    void next() {
        tabs.getSelectionModel()
                .select((tabs.getSelectionModel().getSelectedIndex() + 1)
                        % tabs.getTabs().size());
    }

    /** A panel is built when it is first shown, and is invisible, so that it does no work, while another is. */
    private void add(String name, String title, Supplier<Node> builder, BiPredicate<Problem, Method> when) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + name);
        tab.setUserData(name);
        tab.selectedProperty().subscribe((before, selected) -> {
            if (tab.getContent() == null) {
                tab.setContent(builder.get());
                tab.getContent().setVisible(false);
            }
            tab.getContent().setVisible(selected);
        });
        offered.put(tab, when);
    }

    private void arrange() {
        SolverRun solve = session.solver().solve().get();
        List<Tab> wanted = offered.entrySet().stream()
                .filter(tab ->
                        tab.getValue().test(solve.problem(), solve.recipe().method()))
                .map(Map.Entry::getKey)
                .toList();
        arranging = true;
        tabs.getTabs().retainAll(wanted);
        for (int i = 0; i < wanted.size(); i++) {
            if (!tabs.getTabs().contains(wanted.get(i))) {
                tabs.getTabs().add(i, wanted.get(i));
            }
        }
        tabs.getSelectionModel()
                .select(wanted.stream()
                        .filter(tab -> tab.getUserData().equals(chosen.get()))
                        .findFirst()
                        .orElse(wanted.get(0)));
        arranging = false;
    }
}
