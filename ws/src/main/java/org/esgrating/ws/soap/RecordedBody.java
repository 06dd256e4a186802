package org.esgrating.ws.soap;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.esgrating.capacity.BodyMeter;
import org.esgrating.request.Bodies;

/** A body that is kept while it is checked, and refused as soon as it passes its limit or the node's capacity. */
final class RecordedBody extends InputStream {

    private final InputStream body;
    private final Copy copy = new Copy();
    private final BodyMeter meter = BodyMeter.ofRecorded();
    // The operation is not known until its element has been read.
    private int mostBytes = Bodies.SMALL;

    RecordedBody(InputStream body) {
        this.body = body;
    }

    void allow(int bytes) {
        mostBytes = bytes;
    }

    void countElement() {
        meter.value();
    }

    int size() {
        return copy.size();
    }

    ByteArrayInputStream replay() {
        return copy.replay();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = body.read(buffer, offset, length);
        if (read > 0) {
            if (copy.size() + read > mostBytes) {
                throw Bodies.tooLarge(mostBytes);
            }
            meter.read(read);
            copy.write(buffer, offset, read);
        }
        return read;
    }

    /** Lends its buffer out, since a second copy of a large body would be costly. */
    private static final class Copy extends ByteArrayOutputStream {

        private static final int USUAL_REQUEST = 8 << 10;

        Copy() {
            super(USUAL_REQUEST);
        }

        ByteArrayInputStream replay() {
            return new ByteArrayInputStream(buf, 0, count);
        }
    }
}
