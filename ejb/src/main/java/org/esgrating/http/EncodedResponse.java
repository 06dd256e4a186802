package org.esgrating.http;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A reply whose start is held back until it is known how to send it. One that ends within that start gets its length,
 * and for GET its ETag. A longer one is streamed.
 */
final class EncodedResponse extends HttpServletResponseWrapper {

    /** Less than this fits one packet, and is not worth packing. */
    static final int LEAST_PACKED = 1 << 10;

    static final int MOST_TAGGED = 1 << 20;

    private static final Pattern PACKABLE = Pattern.compile("(text/|[^;]*[/+](json|xml|yaml)\\b).*");
    private static final String LENGTH = "Content-Length";
    private static final String VARY = "Vary";

    private final HttpServletRequest request;
    private final boolean head;
    private final boolean acceptsGzip;
    private final int mostHeld;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream(0);
    private @Nullable Body body;
    private @Nullable OutputStream sink;
    private @Nullable FastGzip gzip;
    private long declaredLength = -1;
    private long lengthOfHead;
    private boolean finished;

    EncodedResponse(HttpServletRequest request, HttpServletResponse response) {
        super(response);
        this.request = request;
        head = request.getMethod().equals("HEAD");
        acceptsGzip = ContentCodings.acceptsGzip(request.getHeader("Accept-Encoding"));
        mostHeld = isRead(request) ? MOST_TAGGED : acceptsGzip ? LEAST_PACKED : 0;
    }

    static boolean isRead(HttpServletRequest request) {
        return request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
    }

    /** Sends what is still held. Nothing is, if the reply had no body or was left to the server. */
    void finish() throws IOException {
        if (finished || body == null) {
            return;
        }
        finished = true;
        if (sink == null) {
            if (isUnchanged()) {
                setStatus(SC_NOT_MODIFIED);
                return;
            }
            if (held.size() == 0) {
                return;
            }
            declaredLength = held.size();
            start();
        }
        if (gzip != null) {
            gzip.finish();
        }
        if (head) {
            super.setContentLengthLong(lengthOfHead);
        }
    }

    /** Frees the memory that the deflater holds outside the heap. */
    void release() {
        if (gzip != null) {
            gzip.release();
        }
    }

    @Override
    public ServletOutputStream getOutputStream() {
        if (body == null) {
            body = new Body();
        }
        return body;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (body != null) {
            throw new IllegalStateException("The output stream is in use");
        }
        return super.getWriter();
    }

    @Override
    public void flushBuffer() throws IOException {
        if (body != null) {
            body.flush();
        }
    }

    @Override
    public void reset() {
        super.reset();
        declaredLength = -1;
        forgetBody();
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        forgetBody();
    }

    @Override
    public void sendError(int status) throws IOException {
        forgetBody();
        super.sendError(status);
    }

    @Override
    public void sendError(int status, String message) throws IOException {
        forgetBody();
        super.sendError(status, message);
    }

    @Override
    public void setContentLength(int length) {
        declaredLength = length;
    }

    @Override
    public void setContentLengthLong(long length) {
        declaredLength = length;
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        if (!absorbs(name, value)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        if (!absorbs(name, value)) {
            super.addHeader(name, value);
        }
    }

    /** A length changes with packing, and a route's Vary must not replace that of the filters. */
    private boolean absorbs(String name, @Nullable String value) {
        if (value != null && name.equalsIgnoreCase(LENGTH)) {
            declaredLength = Long.parseLong(value);
            return true;
        }
        if (value != null && name.equalsIgnoreCase(VARY) && containsHeader(VARY)) {
            super.setHeader(VARY, getHeader(VARY) + ", " + value);
            return true;
        }
        return false;
    }

    private void forgetBody() {
        if (gzip != null && !isCommitted()) {
            gzip.release();
            super.setHeader(ContentCodings.HEADER, null);
        }
        held.reset();
        body = null;
        sink = null;
        gzip = null;
        lengthOfHead = 0;
    }

    /** Tags a whole reply to GET, and says whether the client has it already. */
    private boolean isUnchanged() {
        if (!isRead(request) || getStatus() != SC_OK) {
            return false;
        }
        if (!containsHeader(EntityTags.HEADER)) {
            setHeader(EntityTags.HEADER, EntityTags.of(held.toByteArray()));
        }
        return EntityTags.anyMatches(
                Collections.list(request.getHeaders("If-None-Match")), getHeader(EntityTags.HEADER));
    }

    private OutputStream start() throws IOException {
        OutputStream out = head ? new LengthCounter() : super.getOutputStream();
        if (acceptsGzip && held.size() >= LEAST_PACKED && isPackable()) {
            super.setHeader(ContentCodings.HEADER, "gzip");
            gzip = new FastGzip(out);
            out = gzip;
        } else if (declaredLength >= 0 && !head) {
            super.setContentLengthLong(declaredLength);
        }
        sink = out;
        held.writeTo(out);
        return out;
    }

    private boolean isPackable() {
        return !containsHeader(ContentCodings.HEADER)
                && PACKABLE.matcher(String.valueOf(getContentType())).matches();
    }

    private final class Body extends ServletOutputStream {

        @Override
        public void write(int one) throws IOException {
            write(new byte[] {(byte) one}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            if (sink != null) {
                sink.write(bytes, offset, length);
                return;
            }
            int fits = Math.min(length, mostHeld - held.size());
            held.write(bytes, offset, fits);
            if (fits < length) {
                start().write(bytes, offset + fits, length - fits);
            }
        }

        /** A packed reply is not flushed: the server sends its length if all of it fits the buffer. */
        @Override
        public void flush() throws IOException {
            if (sink != null && gzip == null) {
                sink.flush();
            }
        }

        @Override
        public void close() throws IOException {
            finish();
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("The response is not asynchronous");
        }
    }

    private final class LengthCounter extends OutputStream {

        @Override
        public void write(int one) {
            lengthOfHead++;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            lengthOfHead += length;
        }
    }

    private static final class FastGzip extends GZIPOutputStream {

        FastGzip(OutputStream out) throws IOException {
            super(out, 4 << 10);
            def.setLevel(Deflater.BEST_SPEED);
        }

        void release() {
            def.end();
        }
    }
}
