package tourlens.ui.viewmodel;

import java.nio.file.Path;
import java.util.Map;
import tourlens.method.Settings;
import tourlens.model.Plan;
import tourlens.study.Catalogue;
import tourlens.study.Recipe;
import tourlens.study.Source;

/** Sessions for tests without a window. */
public final class Sessions {

    private Sessions() {}

    /** One that does all work at once on the calling thread, with the first sample route open and paused on its result. */
    public static Session onSample(Path folder) {
        Session session = Session.of(Runnable::run, Runnable::run, folder.resolve("settings.json"));
        open(session, Source.of(Path.of("sample-routes", "amazon-style")));
        return session;
    }

    public static void open(Session session, Source source) {
        session.open(
                new Session.Opening(
                        source, null, problem -> Recipe.of(Catalogue.firstToWatch(problem)), false, () -> {}),
                session.notices()::report);
    }

    public static Plan plan(Session session) {
        return session.solver().result().get().orElseThrow().plan();
    }

    /** Settings of the zone heuristic that ignore its spatial rules, and so give another tour than the paper's. */
    public static Settings ruleless(Session session) {
        return new Settings(Map.of("w1", "0", "w2", "0", "max_allowed", "0"))
                .checkedAgainst(session.solver().parameters());
    }
}
