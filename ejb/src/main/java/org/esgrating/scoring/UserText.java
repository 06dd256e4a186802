package org.esgrating.scoring;

import java.util.Optional;

/** Keeps users' own text storable in PostgreSQL and expressible in XML. */
public final class UserText {

    private static final int EXCERPT_LENGTH = 100;

    private UserText() {}

    /** The fault of text that is too long or holds characters that no reply could carry. */
    public static Optional<Fault> check(String id, String text, int longest) {
        if (text.length() > longest) {
            return Optional.of(new Fault(
                    id,
                    Codes.TOO_LONG,
                    Text.of(
                            "Длина текста — %s {знак|знака|знаков}; допускается не более %s.",
                            "The text has %s {character|characters}; at most %s are allowed.",
                            text.length(),
                            longest)));
        }
        if (!isPlain(text) && !text.codePoints().allMatch(UserText::isWritable)) {
            return Optional.of(new Fault(
                    id,
                    Codes.INVALID_TEXT,
                    Text.of(
                            "В тексте %s есть управляющие символы; из них допускаются только табуляция и перевод строки.",
                            "The text %s has control characters; only tabs and line breaks are allowed.",
                            Text.quoted(text))));
        }
        return Optional.empty();
    }

    /** The start of a text on one line, fit for a message or a log. */
    public static String excerpt(String text) {
        return text.length() > EXCERPT_LENGTH ? printable(text.substring(0, EXCERPT_LENGTH)) + "…" : printable(text);
    }

    /** The text cut after so many characters, with an ellipsis where some are left out. */
    public static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
    }

    /** The text on one line, with a replacement mark for each character that cannot be shown. */
    public static String printable(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder shown = new StringBuilder(text.length());
        text.codePoints().forEach(c -> shown.appendCodePoint(isWritable(c) ? Math.max(c, ' ') : 0xFFFD));
        return shown.toString();
    }

    /** Holds for nearly every text, and is far quicker to find out than a walk over code points. */
    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) >= Character.MIN_SURROGATE) {
                return false;
            }
        }
        return true;
    }

    // The Char production of XML 1.0.
    private static boolean isWritable(int c) {
        return c < ' '
                ? c == '\t' || c == '\n' || c == '\r'
                : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
    }
}
