package dev.milkrun.graphbuild.osm;

import com.carrotsearch.hppc.LongHashSet;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Rewrites a map with its nodes first, then its ways, then its relations, each once. GraphHopper reads nothing else,
 * but Overpass exports and extracts that were joined by hand come in any order.
 */
final class SortedCopy {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private final XMLStreamWriter xml;

    private SortedCopy(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static Path write(Path map, Path copy) {
        try (Writer out = Files.newBufferedWriter(copy)) {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            xml.writeStartElement("osm");
            for (ReaderElement.Type type :
                    List.of(ReaderElement.Type.NODE, ReaderElement.Type.WAY, ReaderElement.Type.RELATION)) {
                new SortedCopy(xml).copyAll(type, map);
            }
            xml.writeEndElement();
            xml.flush();
            return copy;
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void copyAll(ReaderElement.Type type, Path map) throws IOException, XMLStreamException {
        LongHashSet seen = new LongHashSet();
        try (OSMInputFile input = new OSMInputFile(map.toFile()).open()) {
            for (ReaderElement element = input.getNext(); element != null; element = input.getNext()) {
                if (element.getType() == type && seen.add(element.getId())) {
                    copy(element);
                }
            }
        }
    }

    private void copy(ReaderElement element) throws XMLStreamException {
        xml.writeStartElement(nameOf(element.getType()));
        attribute("id", element.getId());
        if (element instanceof ReaderNode node) {
            attribute("lat", node.getLat());
            attribute("lon", node.getLon());
        } else if (element instanceof ReaderWay way) {
            for (long node : way.getNodes().toArray()) {
                xml.writeEmptyElement("nd");
                attribute("ref", node);
            }
        } else if (element instanceof ReaderRelation relation) {
            for (ReaderRelation.Member member : relation.getMembers()) {
                xml.writeEmptyElement("member");
                attribute("type", nameOf(member.getType()));
                attribute("ref", member.getRef());
                attribute("role", member.getRole());
            }
        }
        for (Map.Entry<String, Object> tag : element.getTags().entrySet()) {
            xml.writeEmptyElement("tag");
            attribute("k", tag.getKey());
            attribute("v", tag.getValue());
        }
        xml.writeEndElement();
    }

    /** A PBF may hold characters that XML may not. */
    private void attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, CONTROL.matcher(value.toString()).replaceAll(" "));
    }

    private static String nameOf(ReaderElement.Type type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
