package tourlens.io.table.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tourlens.io.file.FileKind;
import tourlens.io.table.TableSize;
import tourlens.model.BadInputException;

/** What the worksheets of an xlsx file share (ECMA-376): their list, the strings and the number formats. */
final class WorkbookParts implements XmlEvents.Listener {
    private static final int MOST_SHEETS = 1_000;

    record Tab(String name, boolean visible, String relation) {}

    private final Path file;
    private final String folder;
    private final TableSize size;
    private final List<Tab> tabs = new ArrayList<>();
    private final Map<String, String> partsByRelation = new HashMap<>();
    private final Map<String, String> partsByType = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final Map<String, String> formatCodes = new HashMap<>();
    private final List<String> formatOfStyle = new ArrayList<>();
    private final StringBuilder string = new StringBuilder();
    private boolean from1904;
    private boolean inCellStyles;
    private boolean inPhonetics;

    WorkbookParts(Path file, Archive archive) {
        String book = archive.firstPart(name -> name.matches("(?!.*_rels/).*workbook\\d*\\.xml"))
                .orElseThrow(() -> FileKind.ZIP.refusal(file));
        this.file = file;
        this.folder = book.substring(0, book.lastIndexOf('/') + 1);
        this.size = new TableSize(file.toString());
        archive.walk(book, this);
        archive.walk(folder + "_rels/" + book.substring(folder.length()) + ".rels", this);
        archive.walk(partsByType.getOrDefault("sharedStrings", folder + "sharedstrings.xml"), this);
        archive.walk(partsByType.getOrDefault("styles", folder + "styles.xml"), this);
    }

    List<Tab> tabs() {
        return tabs;
    }

    String partOf(Tab tab) {
        return partsByRelation.getOrDefault(tab.relation(), "");
    }

    boolean from1904() {
        return from1904;
    }

    Optional<String> sharedString(int index) {
        return index >= 0 && index < strings.size() ? Optional.of(strings.get(index)) : Optional.empty();
    }

    /** The number format of a cell's style, as its code. */
    String format(int style) {
        if (style < 0 || style >= formatOfStyle.size()) {
            return "";
        }
        String id = formatOfStyle.get(style);
        return formatCodes.computeIfAbsent(id, absent -> CellTexts.builtInFormat(index(id)));
    }

    /** Negative if the text is no index. */
    static int index(@Nullable String text) {
        try {
            return text == null ? -1 : Integer.parseInt(text.strip());
        } catch (NumberFormatException noIndex) {
            return -1;
        }
    }

    @Override
    public void start(String element, Map<String, String> attributes) {
        switch (element) {
            case "workbookpr" -> from1904 |= Set.of("1", "true").contains(attributes.getOrDefault("date1904", ""));
            case "sheet" -> addTab(attributes);
            case "relationship" -> addRelation(attributes);
            case "si" -> string.setLength(0);
            case "rph" -> inPhonetics = true;
            case "cellxfs" -> inCellStyles = true;
            case "numfmt" -> {
                size.add(1);
                formatCodes.putIfAbsent(
                        attributes.getOrDefault("numfmtid", ""), attributes.getOrDefault("formatcode", ""));
            }
            case "xf" -> {
                if (inCellStyles) {
                    size.add(1);
                    formatOfStyle.add(attributes.getOrDefault("numfmtid", "0").intern());
                }
            }
            default -> {}
        }
    }

    @Override
    public void end(String element, String text) {
        switch (element) {
            case "t" -> string.append(inPhonetics ? "" : text);
            case "rph" -> inPhonetics = false;
            case "cellxfs" -> inCellStyles = false;
            case "si" -> {
                size.add(1);
                strings.add(CellTexts.ofText(string.toString()));
            }
            default -> {}
        }
    }

    private void addTab(Map<String, String> attributes) {
        if (tabs.size() == MOST_SHEETS) {
            throw new BadInputException(file + " has more sheets than the limit of " + MOST_SHEETS + ".");
        }
        tabs.add(new Tab(
                attributes.getOrDefault("name", ""),
                attributes.getOrDefault("state", "visible").equals("visible"),
                attributes.getOrDefault("id", "")));
    }

    private void addRelation(Map<String, String> attributes) {
        size.add(1);
        String target = attributes.getOrDefault("target", "").toLowerCase(Locale.ROOT);
        String part = target.startsWith("/")
                ? target.substring(1)
                : (folder + target).replace("/./", "/").replaceFirst("^[^/]++/\\.\\./", "");
        String type = attributes.getOrDefault("type", "");
        partsByRelation.put(attributes.getOrDefault("id", ""), part);
        partsByType.put(type.substring(type.lastIndexOf('/') + 1), part);
    }
}
