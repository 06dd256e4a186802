package org.esgrating.table.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of a text file. */
final class Encodings {
    private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");
    private static final int SAMPLE = 256 * 1024;

    // The two code pages share their small letters, but for я. Mac's capitals are where windows-1251 has quotation
    // marks.
    private static final Pattern ONLY_MAC = Pattern.compile(
            "(?<![\\xC0-\\xC6\\xE0-\\xFF])(?![\\x84\\x91\\x93][^\\n]{1,200}[\\x92-\\x94](?![\\xDF-\\xFF]))[\\x80-\\x9F][\\xDF-\\xFE]{2}"
                    + "|[\\xE0-\\xFE]\\xDF|[\\x80-\\x83\\x86-\\x90][\\x80-\\x9F]");
    private static final Pattern ONLY_WINDOWS =
            Pattern.compile("[\\xC0-\\xC6\\xC9\\xCB-\\xCF\\xD1-\\xDB][\\xC0-\\xFF]|\\xFF");
    private static final Pattern ONLY_DOS = Pattern.compile("[\\xA1-\\xAF]{2}");

    private Encodings() {}

    /**
     * UTF-8 and UTF-16 show themselves; anything else is the stated encoding, or windows-1251 if it reads as Russian.
     *
     * @throws Refusal if it cannot be told
     */
    static Charset of(Path file, @Nullable Charset stated) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(SAMPLE);
        }
        Charset wide = wide(head);
        if (wide != null) {
            return wide;
        }
        for (byte each : head) {
            if (each == 0) {
                throw FileRefusals.otherFormat("двоичный файл, а не таблица", "a binary file, not a table");
            }
        }
        Utf8Count count = countUtf8(file);
        if (count.malformed == 0) {
            return StandardCharsets.UTF_8;
        }
        if (stated != null && !stated.equals(StandardCharsets.UTF_8)) {
            return stated;
        }
        // By chance, a few pairs of windows-1251 bytes are valid UTF-8 too.
        if (count.wellFormed * 4 > count.malformed + 4) {
            throw FileRefusals.unreadable(
                    TableCodes.UNKNOWN_ENCODING,
                    Text.of(
                            "Файл в кодировке UTF-8, но в строке %s есть знаки в другой кодировке. Исправьте их и сохраните файл как «CSV UTF-8».",
                            "The file is in UTF-8, but line %s has characters in another encoding. Correct them and save the file as CSV UTF-8.",
                            count.firstBadLine));
        }
        if (isMacCyrillic(new String(head, StandardCharsets.ISO_8859_1))) {
            throw FileRefusals.unreadable(
                    TableCodes.UNKNOWN_ENCODING,
                    new Text(
                            "Файл похож на сохранённый в Excel для Mac. Сохраните его как «CSV UTF-8» или задайте параметр encoding: x-MacCyrillic либо windows-1251.",
                            "The file looks as if Excel for Mac saved it. Save it as CSV UTF-8, or set the parameter encoding to x-MacCyrillic or windows-1251."));
        }
        if (!readsAsRussian(new String(head, WINDOWS_1251))) {
            throw FileRefusals.unreadable(
                    TableCodes.UNKNOWN_ENCODING,
                    new Text(
                            "Кодировка файла не похожа ни на UTF-8, ни на UTF-16, ни на windows-1251. Сохраните его как «CSV UTF-8» или назовите кодировку в параметре encoding, например cp866 или koi8-r.",
                            "The file's encoding looks like none of UTF-8, UTF-16 and windows-1251. Save it as CSV UTF-8, or name the encoding in the parameter encoding, such as cp866 or windows-1252."));
        }
        return WINDOWS_1251;
    }

    private static @Nullable Charset wide(byte[] head) {
        String start = new String(head, 0, Math.min(4, head.length), StandardCharsets.ISO_8859_1);
        if (start.equals("ÿþ\0\0") || start.equals("\0\0þÿ")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("ÿþ") || start.startsWith("þÿ")) {
            return StandardCharsets.UTF_16;
        }
        // With no mark, UTF-16 shows in the high bytes: 0 for Latin letters and 4 for Cyrillic ones.
        int[] high = new int[2];
        for (int i = 0; i < head.length; i++) {
            high[i % 2] += head[i] == 0 || head[i] == 4 ? 1 : 0;
        }
        if (Math.max(high[0], high[1]) * 3 <= head.length || Math.min(high[0], high[1]) * 20 > head.length) {
            return null;
        }
        return high[1] > high[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    private record Utf8Count(long wellFormed, long malformed, long firstBadLine) {}

    private static Utf8Count countUtf8(Path file) throws IOException {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(SAMPLE);
        CharBuffer chars = CharBuffer.allocate(SAMPLE);
        long wellFormed = 0;
        long malformed = 0;
        long line = 1;
        try (ReadableByteChannel in = Files.newByteChannel(file)) {
            boolean more = true;
            while (more) {
                more = in.read(bytes) >= 0;
                bytes.flip();
                CoderResult result;
                do {
                    result = decoder.decode(bytes, chars.clear(), !more);
                    for (int i = 0; i < chars.position(); i++) {
                        wellFormed += chars.get(i) > Byte.MAX_VALUE ? 1 : 0;
                        line += malformed == 0 && chars.get(i) == '\n' ? 1 : 0;
                    }
                    if (result.isError()) {
                        malformed++;
                        bytes.position(bytes.position() + result.length());
                    }
                } while (!result.isUnderflow());
                bytes.compact();
            }
        }
        return new Utf8Count(wellFormed, malformed, line);
    }

    /** Read as windows-1251, cp866 gives Serbian letters, KOI8-R swaps the cases, and windows-1252 mixes alphabets. */
    private static boolean readsAsRussian(String text) {
        int natural = 0;
        int odd = 0;
        for (int i = 1; i < text.length(); i++) {
            char before = text.charAt(i - 1);
            char c = text.charAt(i);
            if (!Character.isLetter(before) || !Character.isLetter(c) || Math.max(before, c) <= Byte.MAX_VALUE) {
                continue;
            }
            if (!isRussian(before) || !isRussian(c)) {
                odd++;
            } else if (Character.isLowerCase(before)
                    && Character.isUpperCase(c)
                    && (i == 1 || !Character.isLetter(text.charAt(i - 2)))
                    && i + 1 < text.length()
                    && Character.isUpperCase(text.charAt(i + 1))) {
                odd += 4;
            } else {
                natural++;
            }
        }
        return odd * 4 <= natural;
    }

    private static boolean isMacCyrillic(String bytes) {
        return ONLY_MAC.matcher(bytes).results().count()
                > ONLY_WINDOWS.matcher(bytes).results().count()
                        + ONLY_DOS.matcher(bytes).results().count();
    }

    private static boolean isRussian(char c) {
        return (c >= 'А' && c <= 'я') || "ёЁіІўЎ".indexOf(c) >= 0;
    }
}
