package tourlens.io.amazon;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Finds where the keys of a file's outermost object start. Inside a value it follows only strings and brackets: that is
 * several times faster than parsing, and a fault within one route does not hide the routes after it.
 */
final class KeyScanner {
    /** How the scan ended. */
    enum Ending {
        WHOLE,
        EMPTY,
        NO_OBJECT,
        CUT_OFF,
        BROKEN
    }

    /** The byte offset of each key's opening quote. */
    record Keys(List<Long> offsets, Ending ending) {}

    private enum Expecting {
        OBJECT,
        FIRST_KEY,
        KEY,
        COLON,
        VALUE,
        COMMA,
        NOTHING
    }

    private static final int CHUNK_BYTES = 1 << 18;

    private final List<Long> offsets = new ArrayList<>();
    private Expecting expecting = Expecting.OBJECT;
    private long depth;
    private int inString;
    private boolean escaped;

    private KeyScanner() {}

    /** Reads the stream from its first byte, and tells how many bytes are done as it goes. */
    static Keys scan(InputStream in, JsonEncoding encoding, LongConsumer bytesDone) throws IOException {
        KeyScanner scanner = new KeyScanner();
        Ending ending = scanner.follow(in, encoding, bytesDone);
        return new Keys(scanner.offsets, ending);
    }

    private Ending follow(InputStream in, JsonEncoding encoding, LongConsumer bytesDone) throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES];
        long start = encoding.markLength();
        in.skipNBytes(start);
        for (int bytes; (bytes = in.readNBytes(chunk, 0, chunk.length)) > 0; start += bytes) {
            bytesDone.accept(start);
            int length = encoding.narrow(chunk, bytes);
            int index = 0;
            while (index < length) {
                if (depth > 0 || inString == 1) {
                    index = passOver(chunk, index, length);
                } else if (accept(chunk[index], start + (long) index * encoding.width())) {
                    index++;
                } else {
                    return expecting == Expecting.OBJECT ? Ending.NO_OBJECT : Ending.BROKEN;
                }
            }
        }
        return switch (expecting) {
            case OBJECT -> Ending.EMPTY;
            case NOTHING -> Ending.WHOLE;
            default -> Ending.CUT_OFF;
        };
    }

    /** Moves to the end of the open string or value, or of the chunk. Nearly every byte of a file passes through here. */
    private int passOver(byte[] chunk, int from, int length) {
        int quoted = inString;
        int index = escaped ? from + 1 : from;
        boolean nested = depth > 0;
        while (index < length) {
            int character = chunk[index++];
            // Quotes come too irregularly for a branch: this is 1 for a quote and 0 for anything else.
            quoted ^= (((character & 0xFF) ^ '"') - 1) >>> 31;
            if (!nested && quoted == 0) {
                break;
            }
            // Brackets, braces and the backslash share these bits; letters and digits do not.
            if ((character & 0x5F) >= '[') {
                if (quoted == 1) {
                    index += character == '\\' ? 1 : 0;
                } else if (character == '{' || character == '[') {
                    depth++;
                } else if ((character == '}' || character == ']') && --depth == 0) {
                    break;
                }
            }
        }
        inString = quoted;
        escaped = index > length;
        return index;
    }

    /** Takes one character of the outermost object; false if it cannot stand there. */
    private boolean accept(byte character, long offset) {
        if (character == ' ' || character == '\n' || character == '\r' || character == '\t') {
            return true;
        }
        return switch (expecting) {
            case OBJECT -> character == '{' && expect(Expecting.FIRST_KEY);
            case FIRST_KEY -> character == '}' ? expect(Expecting.NOTHING) : startKey(character, offset);
            case KEY -> startKey(character, offset);
            case COLON -> character == ':' && expect(Expecting.VALUE);
            case VALUE -> {
                inString = character == '"' ? 1 : 0;
                depth = character == '{' || character == '[' ? 1 : 0;
                yield depth > 0 ? expect(Expecting.COMMA) : endValue(character) || character != ':';
            }
            case COMMA -> endValue(character);
            case NOTHING -> false;
        };
    }

    private boolean startKey(byte character, long offset) {
        if (character != '"') {
            return false;
        }
        offsets.add(offset);
        inString = 1;
        return expect(Expecting.COLON);
    }

    private boolean endValue(byte character) {
        return (character == ',' && expect(Expecting.KEY)) || (character == '}' && expect(Expecting.NOTHING));
    }

    private boolean expect(Expecting next) {
        expecting = next;
        return true;
    }
}
