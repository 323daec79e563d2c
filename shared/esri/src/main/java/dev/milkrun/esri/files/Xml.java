package dev.milkrun.esri.files;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks an XML part of a workbook, element by element. Namespaces are ignored, so that every dialect reads alike. */
final class Xml {
    /** Reads the element at which the walk stands. */
    interface Visitor {
        void visit(String element) throws XMLStreamException;
    }

    private final XMLStreamReader reader;
    private int depth;

    /** Stands at the root element. */
    Xml(byte[] part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        reader = factory.createXMLStreamReader(decoded(part));
        while (depth == 0) {
            advance();
        }
    }

    /** Left to decode a part itself, the JDK's parser prints to standard error when it meets a damaged one. */
    private static Reader decoded(byte[] part) {
        boolean wide = part.length > 0 && (part[0] == (byte) 0xff || part[0] == (byte) 0xfe);
        int byteOrderMark = part.length > 3 && part[0] == (byte) 0xef ? 3 : 0;
        return new InputStreamReader(
                new ByteArrayInputStream(part, byteOrderMark, part.length - byteOrderMark),
                (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder());
    }

    /** Visits each element below the present one, at any depth, but for those that a visit has itself walked through. */
    void descend(Visitor visitor) throws XMLStreamException {
        descend(visitor, text -> {});
    }

    /** The same, with the text between the elements. */
    void descend(Visitor visitor, Consumer<String> text) throws XMLStreamException {
        int within = depth;
        while (depth >= within) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.visit(reader.getLocalName());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.accept(reader.getText());
            }
        }
    }

    /** Visits each element of this name below the present one. */
    void each(String name, Visitor visitor) throws XMLStreamException {
        descend(element -> {
            if (element.equals(name)) {
                visitor.visit(element);
            }
        });
    }

    /** Walks through the present element, and returns all the text in it. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        descend(element -> {}, text::append);
        return text.toString();
    }

    private int advance() throws XMLStreamException {
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    /** Empty if the present element has none of this name. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int number(String attribute, int byDefault) {
        return attribute(attribute).isEmpty() ? byDefault : Integer.parseInt(attribute(attribute));
    }

    boolean flag(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }
}
