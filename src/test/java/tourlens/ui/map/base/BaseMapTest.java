package tourlens.ui.map.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.ui.viewmodel.Session;

class BaseMapTest {
    @Test
    void aClosedMapNoLongerFollowsTheSettings(@TempDir Path folder) {
        Session session = Session.of(Runnable::run, Runnable::run, folder.resolve("settings.json"));
        session.settings().tiles().set("off");
        AtomicInteger changes = new AtomicInteger();
        BaseMap map = new BaseMap(session, changes::incrementAndGet);
        session.settings().dark().set(!session.settings().dark().get());
        assertThat(changes).hasValue(2);

        map.close();
        session.settings().dark().set(!session.settings().dark().get());
        session.settings().tiles().set("");

        assertThat(changes).hasValue(2);
    }
}
