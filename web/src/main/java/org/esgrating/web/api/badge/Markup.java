package org.esgrating.web.api.badge;

import java.util.stream.Stream;

/** Writes SVG or HTML in which every value stays text. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** Appends our own markup, with each {@code %s} filled by an escaped value. */
    Markup add(String markup, Object... values) {
        out.append(markup.formatted(
                Stream.of(values).map(value -> escaped(value.toString())).toArray()));
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
