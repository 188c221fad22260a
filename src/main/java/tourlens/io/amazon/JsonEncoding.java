package tourlens.io.amazon;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * How a JSON file's characters are stored. The files are too large to decode whole, and are entered at byte offsets.
 *
 * @param width the bytes that an ASCII character takes
 * @param markLength the bytes of the byte-order mark, if there is one
 */
record JsonEncoding(Charset charset, int width, int markLength) {
    static final int TELLING_BYTES = 3;

    /** JSON starts with an ASCII character, so its first bytes tell even without a mark. */
    static JsonEncoding of(byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u00FF\u00FE") || start.indexOf(0) == 1) {
            return new JsonEncoding(StandardCharsets.UTF_16LE, 2, start.indexOf(0) == 1 ? 0 : 2);
        }
        if (start.startsWith("\u00FE\u00FF") || start.indexOf(0) == 0) {
            return new JsonEncoding(StandardCharsets.UTF_16BE, 2, start.indexOf(0) == 0 ? 0 : 2);
        }
        return new JsonEncoding(StandardCharsets.UTF_8, 1, start.equals("\u00EF\u00BB\u00BF") ? 3 : 0);
    }

    /** Rewrites a chunk in place with one byte for each character, exact for ASCII only, and returns their number. */
    int narrow(byte[] chunk, int length) {
        if (width == 1) {
            return length;
        }
        int low = charset.equals(StandardCharsets.UTF_16LE) ? 0 : 1;
        for (int index = 0; index < length / 2; index++) {
            chunk[index] = chunk[2 * index + 1 - low] == 0 ? chunk[2 * index + low] : (byte) '?';
        }
        return length / 2;
    }
}
