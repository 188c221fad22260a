package tourlens.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThemesTest {
    @Test
    void onlySelectorsOfUnusedControlsAreDropped() {
        String styles =
                "/* a {note} */.button,.chart > .label{-fx-opacity: 0.5;}.spinner .arrow{-fx-padding: 1;}.chart-like{}";

        assertThat(Themes.trimmed(styles)).isEqualTo(".button{-fx-opacity: 0.5;}.chart-like{}");
    }
}
