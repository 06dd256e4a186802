package org.esgrating.ws.soap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.validation.ValidatorHandler;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.UserText;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Validates a request's element against the schema, and records every violation under the place where it is. */
final class SchemaCheck extends DefaultHandler {

    private static final int LONGEST_NUMBER = 200;

    /** An open element: its place among its like, and the question that it answers, if any. */
    private static final class Open {
        final String name;
        final int index;
        final @Nullable String id;
        String lastChild = "";
        int lastIndex;

        Open(String name, int index, @Nullable String id) {
            this.name = name;
            this.index = index;
            this.id = id;
        }
    }

    private final Contract contract;
    private final SoapCall call;
    private final ValidatorHandler validator;
    private final Deque<Open> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    SchemaCheck(Contract contract, SoapCall call, Parsers.Parser parser) throws SAXException {
        this.contract = contract;
        this.call = call;
        this.validator = parser.validator;
        parser.reportValidityTo(this);
        validator.startDocument();
    }

    void declare(String prefix, String uri) throws SAXException {
        validator.startPrefixMapping(prefix, uri);
    }

    void start(String uri, String name, String prefixed, Attributes attributes) throws SAXException {
        Open parent = open.peekLast();
        if (parent != null) {
            parent.lastIndex = parent.lastChild.equals(name) ? parent.lastIndex + 1 : 0;
            parent.lastChild = name;
        }
        String id = name.equals("answer") ? attributes.getValue("", "id") : null;
        open.addLast(new Open(name, parent == null ? 0 : parent.lastIndex, id));
        text.setLength(0);
        validator.startElement(namespaceOf(uri, name), name, prefixed, attributes);
    }

    void text(char[] characters, int start, int length) throws SAXException {
        text.append(characters, start, length);
        validator.characters(characters, start, length);
    }

    void end(String uri, String name, String prefixed) throws SAXException {
        if (open.size() == 2 && name.equals("language")) {
            call.speak(Language.preferredBy(text.toString().strip()));
        }
        validator.endElement(namespaceOf(uri, name), name, prefixed);
        open.removeLast();
        text.setLength(0);
        if (call.faults().isFull()) {
            call.faults().check();
        }
    }

    /** The validator passes an element on. A decimal of a million digits is valid, and would take minutes to parse. */
    @Override
    public void endElement(String uri, String name, String prefixed) {
        if (text.length() <= LONGEST_NUMBER) {
            return;
        }
        TypeInfo type = validator.getTypeInfoProvider().getElementTypeInfo();
        String written = text.toString().strip();
        if (written.length() > LONGEST_NUMBER
                && type != null
                && type.isDerivedFrom(XMLConstants.W3C_XML_SCHEMA_NS_URI, "decimal", TypeInfo.DERIVATION_RESTRICTION)) {
            call.faults().add(Decimals.unreasonable(place(), written));
        }
    }

    @Override
    public void error(SAXParseException violation) {
        Violations.fault(place(), open.getLast().name, String.valueOf(violation.getMessage()), contract)
                .ifPresent(call.faults()::add);
    }

    private String namespaceOf(String uri, String name) {
        if (open.size() == 2 && StrayElements.isStray(contract, uri, name)) {
            call.noteStrayElement();
            return contract.namespace();
        }
        return uri;
    }

    /** The path below the request's element. An answer stands as its question's id, as it does over REST. */
    private String place() {
        List<String> steps = new ArrayList<>();
        for (Open element : open) {
            if (element.id != null) {
                steps.add(UserText.excerpt(element.id));
                break;
            }
            steps.add(element.index == 0 ? element.name : element.name + "[" + element.index + "]");
        }
        return String.join(".", steps.size() == 1 ? steps : steps.subList(1, steps.size()));
    }
}
