package tourlens.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tourlens.model.DataSet;
import tourlens.model.Problem;
import tourlens.model.Progress;
import tourlens.study.Source;

class EditedTablesTest {
    @Test
    void anExportedDayReadsBackAsItWas(@TempDir Path folder) {
        Problem day = EditedProblem.of(Days.of(2, 8))
                .with(
                        Edits.NONE.plus(List.of(
                                new Edit(
                                        Edit.Kind.CHANGE_STOP,
                                        "S1",
                                        Map.of(
                                                "name",
                                                "=SUM(A1)",
                                                "window",
                                                "8-9; 12:30-13:00",
                                                "penalty",
                                                "25",
                                                "pickup (kg)",
                                                "4.5")),
                                new Edit(
                                        Edit.Kind.CHANGE_STOP,
                                        "S2",
                                        Map.of(
                                                "window",
                                                "-11:00",
                                                "service",
                                                "100 s",
                                                "priority",
                                                "2",
                                                "release",
                                                "08:15")),
                                new Edit(Edit.Kind.ADD_STOP, "007", Map.of("position", "50.91, 11.52")),
                                new Edit(
                                        Edit.Kind.CHANGE_VEHICLE,
                                        "large",
                                        Map.of(
                                                "break",
                                                "30 min in 11:00-13:00",
                                                "end",
                                                "none",
                                                "reload",
                                                "yes",
                                                "max_distance (km)",
                                                "120")))),
                        EditedProblem.NO_STREETS)
                .problem();
        Path file = Days.write(day, folder.resolve("day.xlsx"));

        DataSet data = Source.of(file)
                .withTravel(file)
                .withColumns(Map.of("travel_sheet", "Travel"))
                .open(Progress.IGNORED);
        Problem read = data.load(data.routes().get(0).id());

        assertThat(read.stops())
                .map(stop -> Column.cells(StopColumns.of(read), stop))
                .isEqualTo(day.stops().stream()
                        .map(stop -> Column.cells(StopColumns.of(day), stop))
                        .toList());
        assertThat(read.stop(9).id()).isEqualTo("007");
        assertThat(read.fleet()).isEqualTo(day.fleet());
        assertThat(read.matrix().between(9, 3)).isCloseTo(day.matrix().between(9, 3), within(0.01));
    }
}
