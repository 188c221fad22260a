package tourlens;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tourlens.method.Method;

/** Holds the arrows between the packages. A subpackage belongs to the package above it. */
class ArchitectureTest {
    private static final List<String> FAMILIES =
            List.of("zones", "shortest", "preferences", "driver", "windows", "fleet", "traffic");

    private static final Map<String, List<String>> MAY_USE = arrows();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> isProduct(location.asURI().toString()))
            .importPackages("tourlens");

    private static Map<String, List<String>> arrows() {
        Map<String, List<String>> arrows = new TreeMap<>();
        arrows.put("model", List.of());
        arrows.put("measure", List.of("model"));
        arrows.put("method", List.of("model", "measure"));
        arrows.put("search", List.of("model", "method"));
        FAMILIES.forEach(family -> arrows.put(family, List.of("model", "measure", "method", "search")));
        arrows.put("io", List.of("model", "measure", "method"));
        arrows.put("edit", List.of("model", "measure", "method", "io.file", "io.table"));
        arrows.put("streets", List.of("model", "io.file", "io.basemap"));
        arrows.put(
                "study",
                Stream.concat(arrows.keySet().stream(), Stream.of("io"))
                        .distinct()
                        .toList());
        arrows.put("ui", List.of("model", "measure", "method", "io", "edit", "streets", "study"));
        arrows.put("cli", List.of("model", "measure", "method", "io", "study", "ui"));
        return arrows;
    }

    /** By its source file, since an IDE may compile the product and its tests into one folder. */
    private static boolean isProduct(String classFile) {
        String source =
                classFile.substring(classFile.lastIndexOf("/tourlens/") + 1).replaceFirst("(\\$.*)?\\.class$", ".java");
        return Files.exists(Path.of("src/main/java", source));
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "tourlens." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyPackageHasItsArrows() {
        assertThat(PRODUCT.stream()
                        .map(type -> type.getPackageName().split("\\.", -1)[1])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    }

    @Test
    void packagesUseOnlyWhatTheirArrowsAllow() {
        MAY_USE.forEach((name, allowed) -> noClasses()
                .that()
                .resideInAPackage("tourlens." + name + "..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("tourlens..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                packages(Stream.concat(Stream.of(name), allowed.stream())))))
                .check(PRODUCT));
    }

    @ParameterizedTest
    @CsvSource({"javafx.., ui", "org.jxmapviewer.., ui", "picocli.., cli", "com.graphhopper.., streets"})
    void aFrameworkStaysInItsPackage(String framework, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage("tourlens." + home + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(framework)
                .check(PRODUCT);
    }

    @Test
    void theCommandLineReachesTheWindowThroughOneEntryPoint() {
        noClasses()
                .that()
                .resideInAPackage("tourlens.cli..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("tourlens\\.ui\\.(?!Desktop(\\$|$)).*")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "windows.core, ''",
        "windows.deadline, windows.core",
        "windows.best, windows.core",
        "windows.exact, windows.core windows.best",
        "traffic.times, ''",
        "traffic.best, ''",
        "traffic.exact, traffic.times traffic.best",
        "traffic.auxiliary, traffic.times traffic.best traffic.exact"
    })
    void partsOfAFamilyUseOnlyWhatTheirArrowsAllow(String part, String allowed) {
        String family = part.substring(0, part.indexOf('.'));
        noClasses()
                .that()
                .resideInAPackage("tourlens." + part)
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("tourlens." + family + "..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                packages(Stream.of((part + " " + allowed).split(" "))))))
                .check(PRODUCT);
    }

    @Test
    void methodsLiveInTheirFamilies() {
        classes()
                .that()
                .implement(Method.class)
                .should()
                .resideInAnyPackage(packages(FAMILIES.stream()))
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineWritesToTheTerminalOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tourlens.cli..", "tourlens.ui..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
