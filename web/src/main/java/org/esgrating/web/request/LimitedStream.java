package org.esgrating.web.request;

import java.io.IOException;
import java.io.InputStream;
import org.esgrating.capacity.BodyMeter;
import org.esgrating.request.Bodies;

/** A body that is refused as soon as it passes its limit or the node's capacity, whatever length it declared. */
public final class LimitedStream extends InputStream {

    private final InputStream body;
    private final long mostBytes;
    private final BodyMeter meter = BodyMeter.ofParsed();
    private long bytesRead;

    public LimitedStream(InputStream body, long mostBytes) {
        this.body = body;
        this.mostBytes = mostBytes;
    }

    /** A parser tells it of each value that it keeps. */
    BodyMeter meter() {
        return meter;
    }

    @Override
    public int read() throws IOException {
        int next = body.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = body.read(buffer, offset, length);
        count(Math.max(read, 0));
        return read;
    }

    private void count(int bytes) {
        bytesRead += bytes;
        if (bytesRead > mostBytes) {
            throw Bodies.tooLarge(mostBytes);
        }
        meter.read(bytes);
    }
}
