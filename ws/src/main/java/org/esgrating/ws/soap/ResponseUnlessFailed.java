package org.esgrating.ws.soap;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Drops what the SOAP runtime writes once a call has failed, which leaves the response free for the typed fault. */
final class ResponseUnlessFailed extends HttpServletResponseWrapper {

    private final SoapCall call;

    ResponseUnlessFailed(HttpServletResponse response, SoapCall call) {
        super(response);
        this.call = call;
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        return call.failure() == null ? super.getOutputStream() : new Discarded();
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
