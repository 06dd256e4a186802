package org.esgrating.table.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** In a workbook's text, _x000D_ stands for the character with that code. */
public final class XmlEscapes {
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern LOOKS_LIKE_ONE = Pattern.compile("_(?=x[0-9A-Fa-f]{4}_)");

    private XmlEscapes() {}

    /** The text as it must be written for Excel to show it unchanged. */
    public static String escaped(String text) {
        return text.contains("_x") ? LOOKS_LIKE_ONE.matcher(text).replaceAll("_x005F_") : text;
    }

    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
