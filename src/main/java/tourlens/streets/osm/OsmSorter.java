package tourlens.streets.osm;

import com.carrotsearch.hppc.LongHashSet;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Rewrites an extract as nodes, ways and then relations. GraphHopper needs that order, and Overpass writes another. */
public final class OsmSorter {
    private OsmSorter() {}

    /** An element that is listed twice is written once, as it first appears. */
    public static void sort(Path extract, Path sorted, Runnable heartbeat) throws IOException {
        try (Writer file = Files.newBufferedWriter(sorted)) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(file);
            xml.writeStartElement("osm");
            for (ReaderElement.Type type :
                    List.of(ReaderElement.Type.NODE, ReaderElement.Type.WAY, ReaderElement.Type.RELATION)) {
                LongHashSet written = new LongHashSet();
                OsmReader.scan(extract, SkipOptions.none(), heartbeat, element -> {
                    if (element.getType() == type && written.add(element.getId())) {
                        write(element, xml);
                    }
                });
            }
            xml.writeEndElement();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private static void write(ReaderElement element, XMLStreamWriter xml) {
        try {
            xml.writeStartElement(nameOf(element.getType()));
            xml.writeAttribute("id", String.valueOf(element.getId()));
            if (element instanceof ReaderNode node) {
                xml.writeAttribute("lat", String.valueOf(node.getLat()));
                xml.writeAttribute("lon", String.valueOf(node.getLon()));
            } else if (element instanceof ReaderWay way) {
                for (long node : way.getNodes().toArray()) {
                    child(xml, "nd", Map.of("ref", node));
                }
            } else if (element instanceof ReaderRelation relation) {
                for (ReaderRelation.Member member : relation.getMembers()) {
                    String role = Objects.toString(member.getRole(), "");
                    child(
                            xml,
                            "member",
                            Map.of("type", nameOf(member.getType()), "ref", member.getRef(), "role", role));
                }
            }
            for (Map.Entry<String, Object> tag : element.getTags().entrySet()) {
                child(xml, "tag", Map.of("k", tag.getKey(), "v", tag.getValue()));
            }
            xml.writeEndElement();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    private static void child(XMLStreamWriter xml, String name, Map<String, Object> attributes)
            throws XMLStreamException {
        xml.writeEmptyElement(name);
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            xml.writeAttribute(attribute.getKey(), attribute.getValue().toString());
        }
    }

    private static String nameOf(ReaderElement.Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
