package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.esgrating.http.ContentCodings;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * The envelope of a request: its whole body or, with MTOM, the first part.
 *
 * @param charset that of the envelope's Content-Type, which outranks its XML declaration
 */
record SoapBody(InputStream envelope, @Nullable String charset) {

    private static final Pattern CHARSET =
            Pattern.compile(";\\s*charset\\s*=\\s*\"?([^\";\\s]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern BOUNDARY = Pattern.compile(
            ";\\s*boundary\\s*=\\s*(?:\"([^\"]{1,200})\"|([^\";\\s]{1,200}))", Pattern.CASE_INSENSITIVE);
    private static final int MOST_BEFORE_ENVELOPE = 8 << 10;

    static SoapBody of(HttpServletRequest request) throws IOException {
        ContentCodings.unsupported(request.getHeader(ContentCodings.HEADER)).ifPresent(fault -> {
            throw new Refusal(Refusal.Kind.UNREADABLE, List.of(fault));
        });
        String type = Objects.requireNonNullElse(request.getHeader("Content-Type"), "");
        if (!type.toLowerCase(Locale.ROOT).startsWith("multipart/related")) {
            return new SoapBody(request.getInputStream(), charset(type));
        }
        Matcher boundary = BOUNDARY.matcher(type);
        if (!boundary.find()) {
            throw notOnePart();
        }
        String delimiter = "--" + Objects.requireNonNullElse(boundary.group(1), boundary.group(2));
        InputStream in = new BufferedInputStream(request.getInputStream());
        readThrough(in, delimiter);
        String headers = readThrough(in, "\r\n\r\n");
        return new SoapBody(new OnlyPart(in, ("\r\n" + delimiter).getBytes(ISO_8859_1)), charset(headers));
    }

    private static @Nullable String charset(String contentType) {
        Matcher parameter = CHARSET.matcher(contentType);
        return parameter.find() ? parameter.group(1) : null;
    }

    private static String readThrough(InputStream in, String end) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(end, text.length() - end.length()) < 0) {
            int next = in.read();
            if (next < 0 || text.length() >= MOST_BEFORE_ENVELOPE) {
                throw notOnePart();
            }
            text.append((char) next);
        }
        return text.toString();
    }

    private static Refusal notOnePart() {
        return Bodies.unreadable(
                new Text(
                        "Тело multipart/related повреждено или содержит вложения. Допускается одна часть, конверт SOAP; двоичные данные передаются в нём, в Base64.",
                        "The multipart/related body is damaged or has attachments. One part is allowed, the SOAP envelope, with any binary data inside it as Base64."));
    }

    /** Ends at the closing delimiter, and refuses any further part, which would otherwise be lost unnoticed. */
    private static final class OnlyPart extends InputStream {

        private final InputStream in;
        private final byte[] delimiter;
        private boolean ended;

        OnlyPart(InputStream in, byte[] delimiter) {
            this.in = in;
            this.delimiter = delimiter;
        }

        @Override
        public int read() throws IOException {
            if (ended) {
                return -1;
            }
            int next = in.read();
            if (next < 0) {
                throw notOnePart();
            }
            if (next != delimiter[0] || !isDelimiter()) {
                return next;
            }
            if (!new String(in.readNBytes(2), ISO_8859_1).equals("--")) {
                throw notOnePart();
            }
            ended = true;
            return -1;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            for (int count = 0; count < length; count++) {
                int next = read();
                if (next < 0) {
                    return count == 0 ? -1 : count;
                }
                buffer[offset + count] = (byte) next;
            }
            return length;
        }

        private boolean isDelimiter() throws IOException {
            in.mark(delimiter.length);
            for (int i = 1; i < delimiter.length; i++) {
                if (in.read() != delimiter[i]) {
                    in.reset();
                    return false;
                }
            }
            return true;
        }
    }
}
