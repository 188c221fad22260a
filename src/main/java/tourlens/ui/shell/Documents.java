package tourlens.ui.shell;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.input.Clipboard;
import tourlens.io.plans.PlanReader;
import tourlens.io.table.AmbiguousValueException;
import tourlens.io.table.UnmatchedColumnsException;
import tourlens.method.Model;
import tourlens.model.Plan;
import tourlens.model.Problem;
import tourlens.study.Catalogue;
import tourlens.study.ModelFile;
import tourlens.study.Pin;
import tourlens.study.Recipe;
import tourlens.study.Source;
import tourlens.study.WorkspaceFile;
import tourlens.ui.state.Session;

/** Opens inputs, and what goes with them: travel tables, streets, models and tours from elsewhere. */
public final class Documents {
    private final Session session;
    private final Prompts prompts;
    private final FilePicker files;
    private final Workspaces workspaces;

    Documents(Session session, Prompts prompts, FilePicker files, Workspaces workspaces) {
        this.session = session;
        this.prompts = prompts;
        this.files = files;
        this.workspaces = workspaces;
    }

    void chooseFile() {
        files.toOpen("Open routes or a workspace").ifPresent(this::open);
    }

    void chooseFolder() {
        files.folder("Open a folder of routes").ifPresent(this::open);
    }

    /** A route file, a folder or a workspace. */
    public void open(Path file) {
        open(Session.Opening.of(Source.of(file)));
    }

    public void open(Session.Opening opening) {
        workspaces.unlessPinsWouldBeLost(() -> session.activities()
                .once(
                        "Opening " + opening.source().input().getFileName(),
                        activity -> WorkspaceFile.recognises(opening.source().input()),
                        isWorkspace -> {
                            if (isWorkspace) {
                                workspaces.open(opening.source().input());
                            } else {
                                openRoutes(opening, List.of());
                            }
                        }));
    }

    public void open(Sample sample, UnaryOperator<Session.Opening> details) {
        workspaces.unlessPinsWouldBeLost(() -> session.activities()
                .once(
                        "",
                        activity -> sample.unpack(),
                        source -> openRoutes(details.apply(Session.Opening.of(source)), List.of())));
    }

    private void openRoutes(Session.Opening opening, List<Pin> pins) {
        Source source = opening.source();
        session.open(
                opening.andThen(() -> {
                    if (pins.isEmpty()) {
                        workspaces.forget();
                    }
                    session.tours().adopt(pins);
                    if (!source.input().toAbsolutePath().startsWith(Sample.folder())) {
                        session.settings().noteOpened(source.input());
                    }
                }),
                failure -> {
                    if (failure instanceof UnmatchedColumnsException table) {
                        askForColumns(opening, table);
                    } else if (failure instanceof AmbiguousValueException doubt) {
                        askHowToRead(opening, doubt);
                    } else {
                        session.notices().report(failure);
                    }
                });
    }

    private void askHowToRead(Session.Opening opening, AmbiguousValueException doubt) {
        // The message ends in how to answer on the command line; here the buttons do that.
        String cause = String.valueOf(doubt.getMessage()).replaceFirst(" Say which with .*", "");
        prompts.ask(
                "How should this be read?",
                cause,
                doubt.choices().stream()
                        .limit(4)
                        .map(choice -> new Prompts.Answer(
                                choice,
                                () -> openRoutes(
                                        opening.from(answered(opening.source(), Map.of(doubt.key(), choice))),
                                        List.of())))
                        .toArray(Prompts.Answer[]::new));
    }

    private static Source answered(Source source, Map<String, String> answers) {
        Map<String, String> all = new HashMap<>(source.columns());
        all.putAll(answers);
        return new Source(source.input(), source.travel(), source.streets(), all);
    }

    private void askForColumns(Session.Opening opening, UnmatchedColumnsException table) {
        ColumnSheet sheet = new ColumnSheet(table);
        Source source = opening.source();
        prompts.show(
                "Which column holds what?",
                sheet,
                new Prompts.Answer(
                        "Open", () -> openRoutes(opening.from(answered(source, sheet.assigned())), List.of())),
                new Prompts.Answer("Open with travel times…", () -> files.toOpen("Choose a table of travel times")
                        .ifPresent(travel -> openRoutes(
                                opening.from(answered(
                                        new Source(source.input(), travel, source.streets(), source.columns()),
                                        sheet.assigned())),
                                List.of()))));
    }

    void chooseTravel() {
        files.toOpen("Choose a table of travel times")
                .ifPresent(travel ->
                        reopen(source -> new Source(source.input(), travel, source.streets(), source.columns())));
    }

    void chooseStreets() {
        files.toOpen("Choose an OpenStreetMap extract (.osm.pbf, .osm or .osm.gz)")
                .ifPresent(streets ->
                        reopen(source -> new Source(source.input(), source.travel(), streets, source.columns())));
    }

    /** The same route with other times; the pins stay. */
    private void reopen(UnaryOperator<Source> change) {
        session.input().opened().get().ifPresent(open -> {
            Recipe recipe = session.solving().recipe().get();
            boolean varied = session.input().problem().get().travel().variesWithTime();
            Function<Problem, Recipe> next = problem ->
                    problem.travel().variesWithTime() == varied ? recipe : Recipe.of(Catalogue.firstToWatch(problem));
            openRoutes(
                    new Session.Opening(
                            change.apply(open.source()),
                            session.input().problem().get().id(),
                            next,
                            false,
                            () -> {}),
                    session.tours().pins().get());
        });
    }

    void importTour() {
        files.toOpen("Import a tour")
                .ifPresent(file -> pin(file.getFileName().toString(), problem -> PlanReader.read(file, problem)));
    }

    void pasteTour() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        pin("Pasted", problem -> PlanReader.parse(text, problem));
    }

    private void pin(String name, Function<Problem, Plan> reading) {
        Problem problem = session.input().problem().get();
        session.activities().once("Reading the tour", activity -> reading.apply(problem), plan -> {
            if (problem.equals(session.input().problem().get())) {
                session.tours().pinImported(name, plan);
            }
        });
    }

    void loadModel() {
        files.toOpen("Load a model").ifPresent(file -> session.activities()
                .once("Reading " + file.getFileName(), activity -> ModelFile.read(file), read -> {
                    session.solving().use(read.method(), read.model());
                    session.notices()
                            .tell("Solving with " + read.method().name() + " by the model " + file.getFileName() + ".");
                }));
    }

    void saveModel() {
        Recipe recipe = session.solving().recipe().get();
        Model model = recipe.model();
        if (model != null) {
            files.toSave("Save the model", recipe.method().name() + "-model", "json")
                    .ifPresent(file -> session.activities()
                            .once(
                                    "Writing " + file.getFileName(),
                                    activity -> {
                                        ModelFile.write(file, recipe.method(), model);
                                        return file;
                                    },
                                    written -> session.notices().tell("Wrote " + written + ".")));
        }
    }
}
