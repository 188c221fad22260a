package tourlens.ui.shell;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Words;
import tourlens.study.Checksums;
import tourlens.study.Pin;
import tourlens.study.Recipe;
import tourlens.study.Workspace;
import tourlens.study.WorkspaceFile;
import tourlens.ui.map.MapViewModel;
import tourlens.ui.plan.Wording;
import tourlens.ui.settings.LayerSwitch;
import tourlens.ui.settings.UserSettings;
import tourlens.ui.tasks.BackgroundTasks;
import tourlens.ui.viewmodel.ComparisonViewModel;
import tourlens.ui.viewmodel.InputViewModel;
import tourlens.ui.viewmodel.Session;

/** Saves the window's work and opens it again, asking where the input has moved or changed. */
final class Workspaces {
    private final Session session;
    private final Prompts prompts;
    private final FilePicker files;
    private final MapViewModel map;
    private final StringProperty panel;
    private final BackgroundTasks.Slot slot;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());

    Workspaces(Session session, Prompts prompts, FilePicker files, MapViewModel map, StringProperty panel) {
        this.session = session;
        this.prompts = prompts;
        this.files = files;
        this.map = map;
        this.panel = panel;
        this.slot = session.tasks().slot();
    }

    ReadOnlyObjectProperty<Optional<Path>> file() {
        return file;
    }

    /** The next save asks for a file. */
    void forget() {
        file.set(Optional.empty());
    }

    void unlessPinsWouldBeLost(Runnable proceed) {
        int pins = session.comparison().pins().get().size();
        if (pins == 0 || !session.comparison().unsaved().get()) {
            proceed.run();
            return;
        }
        prompts.ask(
                "Save your pinned tours?",
                "You have " + Words.count(pins, "pinned tour") + ", with changes that no workspace holds yet.",
                new Prompts.Answer("Save", () -> save(false, proceed)),
                new Prompts.Answer("Discard", proceed));
    }

    void save(boolean askForFile, Runnable then) {
        session.input().opened().get().ifPresent(open -> {
            String name = Wording.fileName(session.input().problem().get().id());
            file.get()
                    .filter(known -> !askForFile)
                    .or(() -> files.toSave("Save the workspace", name, Workspace.EXTENSION))
                    .ifPresent(target -> saveTo(target, open, then));
        });
    }

    private void saveTo(Path target, InputViewModel.Opened open, Runnable then) {
        Problem problem = session.input().problem().get();
        Recipe recipe = session.solver().recipe().get();
        ComparisonViewModel comparison = session.comparison();
        List<Pin> pins = comparison.pins().get();
        // A search that ran against the clock, or was stopped, would not find the same plan again.
        Pin current = session.solver()
                .result()
                .get()
                .map(result -> Pin.of(problem, "Current", result.plan(), null))
                .orElse(null);
        List<String> hidden = session.settings().hiddenLayers().get().stream()
                .map(LayerSwitch::name)
                .sorted()
                .toList();
        Workspace.View view = new Workspace.View(
                comparison.compared().get(), comparison.sideBySide().get(), hidden, map.camera(), panel.get());
        session.tasks()
                .once(
                        "Saving " + target.getFileName(),
                        task -> {
                            WorkspaceFile.write(
                                    target,
                                    new Workspace(
                                            open.source(),
                                            Checksums.of(open.source(), open.data(), task),
                                            problem.id(),
                                            recipe,
                                            current,
                                            pins,
                                            view));
                            return target;
                        },
                        saved -> {
                            if (session.input().opened().get().equals(Optional.of(open))) {
                                comparison.markSaved(pins);
                                file.set(Optional.of(saved));
                            }
                            session.settings().noteOpened(saved);
                            session.notices().tell("Saved " + saved + ".");
                            then.run();
                        });
    }

    void open(Path saved) {
        slot.run(
                "Opening " + saved.getFileName(),
                task -> {
                    Workspace workspace = WorkspaceFile.read(saved);
                    if (workspace.source().input().startsWith(Sample.folder())) {
                        Arrays.stream(Sample.values()).forEach(Sample::unpack);
                    }
                    return workspace;
                },
                workspace -> locate(saved, workspace));
    }

    private void locate(Path saved, Workspace workspace) {
        workspace
                .missingFile()
                .ifPresentOrElse(
                        missing -> prompts.ask(
                                "Where is " + missing.getFileName() + "?",
                                "The workspace expects it at " + missing + ", but it is not there.",
                                new Prompts.Answer("Locate…", () -> files.toOpen("Locate " + missing.getFileName())
                                        .ifPresent(found -> locate(saved, workspace.relocating(missing, found))))),
                        () -> verify(saved, workspace));
    }

    private record Found(List<String> changed, boolean hasRoute) {}

    private void verify(Path saved, Workspace workspace) {
        slot.run(
                "Checking the input",
                task -> {
                    DataSet data = workspace.source().open(task);
                    return new Found(
                            workspace.changedFiles(Checksums.of(workspace.source(), data, task)),
                            data.routes().stream().anyMatch(route -> route.id().equals(workspace.route())));
                },
                found -> {
                    Runnable restore = () -> restore(saved, workspace, found);
                    if (found.changed().isEmpty()) {
                        restore.run();
                    } else {
                        prompts.ask(
                                "The input has changed. Open it anyway?",
                                String.join(", ", found.changed())
                                        + " no longer matches what the workspace was saved with. Pinned tours keep"
                                        + " their order, leave out stops that are gone, and are judged on the new"
                                        + " data.",
                                new Prompts.Answer("Open anyway", restore));
                    }
                });
    }

    private void restore(Path saved, Workspace workspace, Found found) {
        session.open(
                new Session.Opening(
                        workspace.source(),
                        found.hasRoute() ? workspace.route() : null,
                        problem -> workspace.recipe(),
                        false,
                        () -> {
                            Workspace.View view = workspace.view();
                            Pin current = workspace.current();
                            Problem problem = session.input().problem().get();
                            if (current != null && found.hasRoute()) {
                                session.solver().resume(current.planOn(problem));
                            }
                            session.comparison().restore(workspace.pins());
                            session.comparison().compared().set(view.compared());
                            session.comparison().sideBySide().set(view.sideBySide());
                            session.settings().hiddenLayers().set(UserSettings.layersNamed(view.hiddenLayers()));
                            map.restoreCamera(found.changed().isEmpty() ? view.camera() : List.of());
                            panel.set(view.panel());
                            file.set(Optional.of(saved));
                            session.settings().noteOpened(saved);
                        }),
                session.notices()::report);
    }
}
