package tourlens.io.table.source;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tourlens.io.file.Limits;
import tourlens.model.BadInputException;

/** Walks the elements of an XML text within the limits. It follows no document type and fetches nothing. */
public final class XmlEvents {
    /** Is told of elements by their names in lower case, without a prefix. */
    public interface Listener {
        void start(String element, Map<String, String> attributes);

        /** The text is that since the last tag. */
        default void end(String element, String text) {}
    }

    private XmlEvents() {}

    /** {@code name} stands for the text in messages. */
    public static void walk(String name, Reader text, Listener listener) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Many devices use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Bounded bounded = new Bounded(name, text);
        try {
            walk(name, factory.createXMLStreamReader(bounded), bounded, listener);
        } catch (XMLStreamException | MissingResourceException e) {
            // The parser lacks the text of some of its own errors, and then throws the second kind.
            String line = e instanceof XMLStreamException fault && fault.getLocation() != null
                    ? ", line " + fault.getLocation().getLineNumber()
                    : "";
            throw new BadInputException(
                    name + line + ": the XML is damaged or cut short. Look for a bare & or <, or export it again.", e);
        }
    }

    private static void walk(String name, XMLStreamReader xml, Bounded bounded, Listener listener)
            throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            } else if (xml.isStartElement() || xml.isEndElement()) {
                depth += xml.isStartElement() ? 1 : -1;
                if (depth > Limits.NESTING) {
                    throw new BadInputException(
                            name + " is nested deeper than the limit of " + Limits.NESTING + " levels.");
                }
                if (xml.isStartElement()) {
                    listener.start(plain(xml.getLocalName()), attributes(xml));
                } else {
                    listener.end(plain(xml.getLocalName()), text.toString());
                }
                text.setLength(0);
                bounded.sinceTag = 0;
            }
        }
    }

    private static Map<String, String> attributes(XMLStreamReader xml) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(plain(xml.getAttributeLocalName(i)), xml.getAttributeValue(i));
        }
        return attributes;
    }

    private static String plain(String name) {
        return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    /** Stops an endless text, comment or attribute before the parser has gathered it. */
    private static final class Bounded extends FilterReader {
        private final String name;
        private int sinceTag;

        Bounded(String name, Reader text) {
            super(text);
            this.name = name;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceTag += count;
            if (sinceTag > Limits.ROW_CHARACTERS) {
                throw new BadInputException(
                        name + " holds a text beyond the limit of " + Limits.ROW_CHARACTERS + " characters.");
            }
            return count;
        }
    }
}
