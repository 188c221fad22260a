package tourlens.ui.shell;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The licences of Tourlens and of every library that it bundles, as one text. The build runs {@link #main}. */
public final class ThirdPartyNotices {
    private static final String RESOURCE = "META-INF/THIRD-PARTY-NOTICES.txt";
    private static final Pattern LEGAL_FILE = Pattern.compile("(?i).*(licen[cs]e|notice|copying)[^/.]*(\\.txt|\\.md)?");

    /** A row of {@code libraries.txt}. */
    private record Library(List<String> scopes, String name, List<String> licences, String holder, String source) {
        static Library parse(String row) {
            String[] cells = row.split(" \\| ", -1);
            if (cells.length != 5) {
                throw new IllegalStateException("This row of libraries.txt needs five cells: " + row);
            }
            return new Library(
                    List.of(cells[0].split(", ")), cells[1], List.of(cells[2].split(", ")), cells[3], cells[4]);
        }

        boolean covers(Jar jar) {
            return scopes.contains(jar.group()) || scopes.contains(jar.group() + ":" + jar.artifact());
        }
    }

    private record Jar(Path file, String group, String artifact, String version) {
        /** A Maven repository stores a jar as {@code the/group/artifact/version/name.jar}. */
        static Jar in(Path repository, Path file) {
            Path place = repository.relativize(file);
            int depth = place.getNameCount();
            return new Jar(
                    file,
                    place.subpath(0, depth - 3).toString().replace(File.separatorChar, '.'),
                    place.getName(depth - 3).toString(),
                    place.getName(depth - 2).toString());
        }

        String coordinates() {
            return group + ":" + artifact + ":" + version;
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final Set<String> included = new HashSet<>();

    private ThirdPartyNotices() {}

    /** Takes the Maven repository and the folder of classes, and covers the jars on its own class path. */
    public static void main(String[] arguments) throws IOException {
        List<Path> jars = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .toList();
        Path target = Path.of(arguments[1], RESOURCE);
        Files.createDirectories(target.getParent());
        Files.writeString(target, compose(Path.of(arguments[0]), jars));
    }

    /** The text that the build stored. */
    static String read() {
        try (InputStream stored = ThirdPartyNotices.class.getResourceAsStream("/" + RESOURCE)) {
            return stored == null
                    ? "This copy was compiled without Maven, which writes the notices from the folder \"licences\"."
                    : new String(stored.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String compose(Path repository, List<Path> files) throws IOException {
        List<Jar> jars =
                files.stream().sorted().map(file -> Jar.in(repository, file)).toList();
        List<Library> libraries = Files.readAllLines(Path.of("licences", "libraries.txt")).stream()
                .filter(row -> !row.isBlank() && !row.startsWith("#"))
                .map(Library::parse)
                .filter(library -> jars.stream().anyMatch(library::covers))
                .toList();
        requireRows(jars, libraries);

        ThirdPartyNotices notices = new ThirdPartyNotices();
        notices.add("Tourlens", Files.readString(Path.of("LICENSE")));
        notices.add("Third-party notices", Files.readString(Path.of("licences", "preface.txt")));
        Set<String> licences = new TreeSet<>();
        for (Library library : libraries) {
            notices.add(library.name(), describe(library, jars));
            licences.addAll(library.licences());
        }
        for (String licence : licences) {
            notices.add("Licence: " + licence, Files.readString(Path.of("licences", "texts", licence + ".txt")));
        }
        for (Jar jar : jars) {
            notices.addLegalFiles(jar);
        }
        return notices.text.toString();
    }

    private static void requireRows(List<Jar> jars, List<Library> libraries) {
        List<String> unknown = jars.stream()
                .filter(jar -> libraries.stream().noneMatch(library -> library.covers(jar)))
                .map(Jar::coordinates)
                .toList();
        if (!unknown.isEmpty()) {
            throw new IllegalStateException("Add the licence of " + unknown + " to licences/libraries.txt.");
        }
    }

    private static String describe(Library library, List<Jar> jars) {
        List<String> coordinates = jars.stream()
                .filter(library::covers)
                .map(Jar::coordinates)
                .distinct()
                .toList();
        return String.join(
                "\n",
                library.holder(),
                "Licence: " + String.join(" with ", library.licences()),
                "Source: " + library.source(),
                "In: " + String.join("\n    ", coordinates));
    }

    private void addLegalFiles(Jar jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.file().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    String content = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    if (!included.contains(essence(content))) {
                        add(entry.getName() + " of " + jar.artifact(), content);
                    }
                }
            }
        }
    }

    private void add(String title, String content) {
        included.add(essence(content));
        text.append(title + "\n" + "=".repeat(title.length()) + "\n");
        text.append(content.replace("\r", "").stripTrailing()).append("\n\n");
    }

    /** Many jars carry the same text, differing only in layout. */
    private static String essence(String content) {
        return content.replace("https", "http").replaceAll("\\W+", "");
    }
}
