package tourlens.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tourlens.io.Inputs;
import tourlens.model.Problem;
import tourlens.model.Stop;
import tourlens.model.Surface;
import tourlens.study.Catalogue;

class DrillBoardTest {
    @Test
    void theFileIsWhatTheGeneratorWrites() {
        assertThat(DrillBoard.FILE).hasContent(DrillBoard.text());
    }

    @Test
    void itOpensAsAPlaneWithAFewHundredSeparateHoles() {
        Problem board = Inputs.open(DrillBoard.FILE).load("drill-board");
        assertThat(board.surface()).isEqualTo(Surface.PLANE);
        assertThat(board.stops())
                .extracting(Stop::position)
                .hasSizeBetween(200, 500)
                .doesNotHaveDuplicates();
        assertThat(Catalogue.bestFor(board).name()).isEqualTo("shortest");
    }
}
