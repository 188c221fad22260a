package tourlens.io.tsplib;

import java.nio.file.Path;
import java.util.Locale;
import tourlens.io.lines.Numerals;
import tourlens.io.lines.SourceLine;

/** Reads a text word by word, without its comment lines. It always stands at the start of a word, or at the end. */
final class Cursor {

    private final Path file;
    private final String text;
    private int at;
    private int line = 1;
    private int lineOfLastWord = 1;

    Cursor(Path file, String text) {
        this.file = file;
        this.text = text;
        skipSpace();
    }

    /** A cursor at the same word that moves independently. */
    Cursor copy() {
        Cursor copy = new Cursor(file, text);
        copy.at = at;
        copy.line = line;
        copy.lineOfLastWord = lineOfLastWord;
        return copy;
    }

    /** Returns how many words were left in the section. */
    int skipSection() {
        int words = 0;
        for (; !atSectionEnd(); words++) {
            word();
        }
        return words;
    }

    boolean atEnd() {
        return at == text.length();
    }

    /** Whether a section's numbers are used up: a keyword begins the next line, or the text ends. */
    boolean atSectionEnd() {
        return atEnd() || (!lineGoesOn() && Character.isLetter(text.charAt(at)));
    }

    /** Whether the next word is on the same line as the last. */
    boolean lineGoesOn() {
        return !atEnd() && line == lineOfLastWord;
    }

    /** Where the word is that was taken last. */
    SourceLine place() {
        return new SourceLine(file, lineOfLastWord);
    }

    /** Takes a word that a colon may end or follow, in upper case. */
    String keyword() {
        String word = take(true).toUpperCase(Locale.ROOT);
        if (lineGoesOn() && text.charAt(at) == ':') {
            at++;
            skipSpace();
        }
        return word;
    }

    String restOfLine() {
        if (!lineGoesOn()) {
            return "";
        }
        int end = text.indexOf('\n', at);
        String rest = text.substring(at, end < 0 ? text.length() : end);
        at += rest.length();
        skipSpace();
        return rest.strip();
    }

    String word() {
        return take(false);
    }

    double number() {
        return Numerals.parse(word(), place());
    }

    private String take(boolean colonEnds) {
        int start = at;
        while (!atEnd() && !Character.isWhitespace(text.charAt(at)) && !(colonEnds && text.charAt(at) == ':')) {
            at++;
        }
        String word = text.substring(start, at);
        lineOfLastWord = line;
        skipSpace();
        return word;
    }

    private void skipSpace() {
        boolean lineStarts = at == 0;
        boolean comment = false;
        for (; !atEnd(); at++) {
            char sign = text.charAt(at);
            if (sign == '\n') {
                line++;
                lineStarts = true;
                comment = false;
            } else if (lineStarts && sign == '#') {
                comment = true;
            } else if (!comment && !Character.isWhitespace(sign)) {
                return;
            }
        }
    }
}
