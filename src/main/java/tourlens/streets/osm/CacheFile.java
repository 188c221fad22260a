package tourlens.streets.osm;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tourlens.model.Position;

/** Writes and reads the lists, texts and places that imports keep in the cache. */
public final class CacheFile {
    private static final String NAME = "data";
    private static final double UNITS_PER_DEGREE = 1e7;
    private static final int LONGEST_TEXT = 1_000;

    private CacheFile() {}

    /** Writes one item of a list. */
    @FunctionalInterface
    public interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    /** Reads one item of a list. */
    @FunctionalInterface
    public interface ItemReader<T> {
        T read() throws IOException;
    }

    /** The file of a folder, open for writing. */
    public static final class Out extends DataOutputStream {
        public Out(Path folder) throws IOException {
            super(new BufferedOutputStream(Files.newOutputStream(folder.resolve(NAME))));
        }

        public <T> void list(Collection<T> items, ItemWriter<T> writer) throws IOException {
            writeInt(items.size());
            for (T item : items) {
                writer.write(item);
            }
        }

        public void text(String text) throws IOException {
            writeUTF(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
        }

        public void place(Position place) throws IOException {
            writeInt((int) Math.round(place.x() * UNITS_PER_DEGREE));
            writeInt((int) Math.round(place.y() * UNITS_PER_DEGREE));
        }
    }

    /** The file of a folder, open for reading. */
    public static final class In extends DataInputStream {
        private final Map<String, String> texts = new HashMap<>();

        public In(Path folder) throws IOException {
            super(new BufferedInputStream(Files.newInputStream(folder.resolve(NAME))));
        }

        public <T> List<T> list(ItemReader<T> reader) throws IOException {
            int size = readInt();
            List<T> items = new ArrayList<>(size);
            while (items.size() < size) {
                items.add(reader.read());
            }
            return items;
        }

        /** Equal texts share one string. */
        public String text() throws IOException {
            return texts.computeIfAbsent(readUTF(), text -> text);
        }

        public Position place() throws IOException {
            return new Position(readInt() / UNITS_PER_DEGREE, readInt() / UNITS_PER_DEGREE);
        }
    }
}
