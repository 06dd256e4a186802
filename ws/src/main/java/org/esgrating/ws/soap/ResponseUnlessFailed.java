package org.esgrating.ws.soap;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** Drops what the SOAP runtime writes once a call has failed, which leaves the response free for the typed fault. */
final class ResponseUnlessFailed extends HttpServletResponseWrapper {

    private final SoapCall call;
    private @Nullable ServletOutputStream stream;

    ResponseUnlessFailed(HttpServletResponse response, SoapCall call) {
        super(response);
        this.call = call;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        if (call.failure() != null) {
            return new Discarded();
        }
        if (stream == null) {
            String headers = call.replyHeaders();
            OutputStream out = super.getOutputStream();
            stream = new Unflushed(headers.isEmpty() ? out : new HeaderInsertion(out, headers));
        }
        return stream;
    }

    // A container closes a forwarded response through its writer.
    @Override
    public PrintWriter getWriter() throws IOException {
        return call.failure() == null ? super.getWriter() : new PrintWriter(Writer.nullWriter());
    }

    @Override
    public void flushBuffer() throws IOException {
        if (call.failure() == null) {
            super.flushBuffer();
        }
    }

    /** The runtime flushes in the middle of a reply, which would send even a short one in several packets. */
    private static final class Unflushed extends ServletOutputStream {

        private final OutputStream out;

        Unflushed(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int one) throws IOException {
            out.write(one);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            out.close();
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

    private static final class Discarded extends ServletOutputStream {
        @Override
        public void write(int dropped) {}

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("The response is not asynchronous");
        }
    }
}
