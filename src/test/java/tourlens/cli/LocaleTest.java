package tourlens.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static tourlens.cli.Invocation.SAMPLES;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tourlens.TemporaryHome;

/** German has a decimal comma, Turkish a dotless i, and Egyptian Arabic digits of its own. */
@ExtendWith(TemporaryHome.class)
class LocaleTest {
    @ParameterizedTest
    @ValueSource(strings = {"TEXT", "JSON", "CHALLENGE", "CSV", "GEOJSON", "GPX", "HTML", "SOL", "TOUR"})
    void resultsAreTheSameInEveryLocale(String format) {
        assertSameEverywhere(
                "solve", SAMPLES, "--route Orchard-Park --method ZONES --set SUPER-ZONE-WEIGHT=0.25 --format", format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"methods", "methods WINDOWS DRIVER --format json"})
    void soAreTheMethods(String command) {
        assertSameEverywhere(command);
    }

    private static void assertSameEverywhere(Object... arguments) {
        String plain = outputIn(Locale.US, arguments);
        assertThat(plain).isNotEmpty();
        for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
            assertThat(outputIn(Locale.forLanguageTag(tag), arguments)).as(tag).isEqualTo(plain);
        }
    }

    private static String outputIn(Locale locale, Object... arguments) {
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            return Invocation.of(arguments).done().timeless();
        } finally {
            Locale.setDefault(before);
        }
    }
}
