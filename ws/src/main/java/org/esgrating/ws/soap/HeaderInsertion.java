package org.esgrating.ws.soap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Puts header blocks into an envelope as the runtime writes it. A JAX-WS handler could add them only to a reply that it
 * held whole in memory, and a ranking's may be too large for that.
 */
final class HeaderInsertion extends OutputStream {

    private static final Pattern FIRST_PART = Pattern.compile("<((?:[^\\s<>:]+:)?)(Header|Body)\\b[^>]*?(/?)>$");

    private final OutputStream out;
    private final String blocks;
    private @Nullable ByteArrayOutputStream start = new ByteArrayOutputStream();

    HeaderInsertion(OutputStream out, String blocks) {
        this.out = out;
        this.blocks = blocks;
    }

    /** Both the runtime and {@link SoapFault} write UTF-8. */
    @Override
    public void write(int one) throws IOException {
        if (start == null) {
            out.write(one);
            return;
        }
        start.write(one);
        if (one != '>') {
            return;
        }
        String text = start.toString(UTF_8);
        Matcher part = FIRST_PART.matcher(text);
        if (part.find()) {
            start = null;
            out.write((text.substring(0, part.start()) + withBlocks(part)).getBytes(UTF_8));
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int done = 0;
        while (start != null && done < length) {
            write(bytes[offset + done++]);
        }
        out.write(bytes, offset + done, length - done);
    }

    @Override
    public void close() throws IOException {
        if (start != null) {
            start.writeTo(out);
            start = null;
        }
        out.close();
    }

    private String withBlocks(Matcher part) {
        String header = "<%1$sHeader>%2$s</%1$sHeader>".formatted(part.group(1), blocks);
        if (part.group(2).equals("Body")) {
            return header + part.group();
        }
        return part.group(3).isEmpty() ? part.group() + blocks : header;
    }
}
