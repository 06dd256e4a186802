package org.esgrating.ws.soap;

import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The header blocks of a request that are aimed at this node, and those that its reply gets in return. */
final class SoapHeaders {

    private static final int MOST_NAMED = 10;

    private final WsSecurity security = new WsSecurity();
    private final WsAddressing addressing = new WsAddressing();
    private final Set<QName> notUnderstood = new LinkedHashSet<>();
    private final Deque<HeaderElement> open = new ArrayDeque<>();
    private int depth;
    private boolean mandatory;
    private boolean any;

    /** An element within the SOAP header starts. */
    void start(SoapVersion version, QName name, Attributes attributes) {
        if (depth++ == 0) {
            if (!version.isForThisNode(attributes)) {
                return;
            }
            mandatory = version.mustBeUnderstood(attributes);
            if (!name.equals(WsSecurity.HEADER) && !WsAddressing.HEADERS.contains(name)) {
                ignore(name);
                return;
            }
        } else if (open.isEmpty()) {
            return;
        }
        HeaderElement element = new HeaderElement(name, attributes.getValue("Type"));
        if (!open.isEmpty()) {
            open.getLast().add(element);
        }
        open.addLast(element);
    }

    void text(char[] text, int start, int length) {
        if (!open.isEmpty()) {
            open.getLast().add(text, start, length);
        }
    }

    void end() {
        HeaderElement ended = open.pollLast();
        if (--depth > 0 || ended == null) {
            return;
        }
        any = true;
        if (ended.name().equals(WsSecurity.HEADER)) {
            security.add(ended);
        } else if (!addressing.add(ended)) {
            ignore(ended.name());
        }
    }

    WsSecurity security() {
        return security;
    }

    /** @throws EnvelopeFault if a mandatory block is not understood */
    void requireUnderstood() {
        if (!notUnderstood.isEmpty()) {
            throw EnvelopeFault.mustUnderstand(List.copyOf(notUnderstood));
        }
    }

    /** The blocks for the reply, each with its own namespace declarations. Most requests call for none. */
    String reply(@Nullable String operation, boolean fault) {
        if (!any) {
            return "";
        }
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            addressing.writeReply(xml, operation, fault);
            security.writeReply(xml);
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    private void ignore(QName name) {
        if (mandatory && notUnderstood.size() < MOST_NAMED) {
            notUnderstood.add(name);
        }
    }
}
