package org.esgrating.http;

import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A request as routes see it: its body is unpacked, and HEAD is GET, since only the whole reply tells its length. */
final class DecodedRequest extends HttpServletRequestWrapper implements AutoCloseable {

    private final @Nullable String coding = getHeader(ContentCodings.HEADER);
    private @Nullable GzipBody unpacked;

    DecodedRequest(HttpServletRequest request) {
        super(request);
    }

    @Override
    public String getMethod() {
        return super.getMethod().equals("HEAD") ? "GET" : super.getMethod();
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (unpacked == null && ContentCodings.isGzip(coding)) {
            unpacked = new GzipBody(super.getInputStream());
        }
        return unpacked == null ? super.getInputStream() : unpacked;
    }

    @Override
    public int getContentLength() {
        return ContentCodings.isGzip(coding) ? -1 : super.getContentLength();
    }

    @Override
    public long getContentLengthLong() {
        return ContentCodings.isGzip(coding) ? -1 : super.getContentLengthLong();
    }

    @Override
    public void close() throws IOException {
        if (unpacked != null) {
            unpacked.release();
        }
    }
}
