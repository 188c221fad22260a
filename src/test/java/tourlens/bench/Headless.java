package tourlens.bench;

import java.util.Map;

/** Points JavaFX at its headless platform and its software renderer, as the tests run. */
final class Headless {

    private Headless() {}

    static void use() {
        Map.of(
                        "testfx.robot",
                        "glass",
                        "testfx.headless",
                        "true",
                        "glass.platform",
                        "Monocle",
                        "monocle.platform",
                        "Headless",
                        "prism.order",
                        "sw",
                        "prism.lcdtext",
                        "false",
                        "java.awt.headless",
                        "true",
                        "headless.geometry",
                        "1600x1000-32",
                        "tourlens.tiles",
                        "off")
                .forEach(System::setProperty);
    }
}
