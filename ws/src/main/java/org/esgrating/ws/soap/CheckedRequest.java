package org.esgrating.ws.soap;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;
import org.jspecify.annotations.Nullable;

/** A request that has passed the checks: its recorded body, under the content type of its envelope's version. */
final class CheckedRequest extends HttpServletRequestWrapper {

    private final String contentType;
    private final ServletInputStream body;

    CheckedRequest(
            HttpServletRequest request, ByteArrayInputStream bytes, SoapVersion version, @Nullable String charset) {
        super(request);
        contentType = charset == null ? version.mediaType : version.mediaType + ";charset=" + charset;
        body = new Replay(bytes);
    }

    @Override
    public ServletInputStream getInputStream() {
        return body;
    }

    @Override
    public String getContentType() {
        return contentType;
    }

    @Override
    public @Nullable String getHeader(String name) {
        return name.equalsIgnoreCase("Content-Type") ? contentType : super.getHeader(name);
    }

    /** The endpoint must run on this thread, which holds the {@link SoapCall}. */
    @Override
    public boolean isAsyncSupported() {
        return false;
    }

    private static final class Replay extends ServletInputStream {
        private final ByteArrayInputStream bytes;

        Replay(ByteArrayInputStream bytes) {
            this.bytes = bytes;
        }

        @Override
        public int read() {
            return bytes.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) {
            return bytes.read(buffer, offset, length);
        }

        @Override
        public boolean isFinished() {
            return bytes.available() == 0;
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setReadListener(ReadListener listener) {
            throw new IllegalStateException("The request is not asynchronous");
        }
    }
}
