package org.esgrating.ws.soap;

import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element of a SOAP header that this node reads. */
final class HeaderElement {

    private final QName name;
    private final @Nullable String type;
    private final StringBuilder text = new StringBuilder(0);
    private final List<HeaderElement> children = new ArrayList<>();

    HeaderElement(QName name, @Nullable String type) {
        this.name = name;
        this.type = type;
    }

    void add(HeaderElement child) {
        children.add(child);
    }

    void add(char[] characters, int start, int length) {
        text.append(characters, start, length);
    }

    QName name() {
        return name;
    }

    /** Its attribute Type. */
    @Nullable
    String type() {
        return type;
    }

    String text() {
        return text.toString();
    }

    List<HeaderElement> children(String namespace, String localName) {
        QName wanted = new QName(namespace, localName);
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    /** The stripped text of the first such child. */
    @Nullable
    String valueOf(String namespace, String localName) {
        List<HeaderElement> found = children(namespace, localName);
        return found.isEmpty() ? null : found.get(0).text().strip();
    }
}
