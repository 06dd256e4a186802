package org.esgrating.table.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks one XML part of a workbook. Names are taken without their namespaces, which is all that Strict changes. */
final class XmlPart {
    private static final int DEEPEST = 100;

    /** Takes a piece of an element's text, or a child that starts, which it may read whole. */
    interface Content {
        void child() throws XMLStreamException;
    }

    private final XMLStreamReader xml;
    private final UnpackedSize size;
    private int depth;

    XmlPart(InputStream in, UnpackedSize size) throws XMLStreamException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.xml = factory.createXMLStreamReader(in);
        this.size = size;
    }

    /** Of the element that has just started; the root's is 1. */
    int depth() {
        return depth;
    }

    /** Goes to the next element at any depth inside the one at this depth; false at the end of that one. */
    boolean nextIn(int parent) throws XMLStreamException {
        while (depth >= parent && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Passes over the rest of the element that has just started. */
    void skip() throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            next();
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if there is none. Of two with one name, the last counts. */
    String attribute(String name) {
        for (int i = xml.getAttributeCount() - 1; i >= 0; i--) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int number(String attribute, int absent) {
        String value = attribute(attribute);
        return value.isEmpty() ? absent : Integer.parseInt(value);
    }

    boolean flag(String attribute) {
        return Set.of("1", "true").contains(attribute(attribute));
    }

    /** The text of the element that has just started. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        appendText(text, this::skip);
        return text.toString();
    }

    /** Appends the text of the element that has just started, and reports each child where it stands. */
    void appendText(StringBuilder text, Content content) throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                content.child();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getText());
            }
            if (text.length() > TableLimits.MEGABYTE) {
                throw FileRefusals.tooLongCell();
            }
        }
    }

    private int next() throws XMLStreamException {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            size.atTag();
            if (++depth > DEEPEST) {
                throw FileRefusals.damagedWorkbook();
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        return event;
    }
}
