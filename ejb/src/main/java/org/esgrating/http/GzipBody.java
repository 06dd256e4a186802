package org.esgrating.http;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** A body that is unpacked as it is read, so that its reader's limit counts the unpacked bytes. */
final class GzipBody extends ServletInputStream {

    private static final int BUFFER = 4 << 10;

    /** Gzip can go on for ever and give nothing, which no limit on the unpacked bytes would stop. */
    private static final int MOST_BYTES_FOR_NOTHING = 16 << 10;

    private final Packed packed;
    private @Nullable GZIPInputStream unpacked;
    private long surplus;
    private long sinceOutput;
    private boolean finished;

    GzipBody(InputStream packed) {
        this.packed = new Packed(packed);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (finished) {
            return -1;
        }
        try {
            if (unpacked == null) {
                unpacked = new GZIPInputStream(packed, BUFFER);
            }
            int read = unpacked.read(buffer, offset, length);
            finished = read < 0;
            surplus -= Math.max(read, 0);
            sinceOutput = 0;
            return read;
        } catch (ZipException | EOFException broken) {
            if (unpacked == null && surplus == 0) {
                // A client may label every request, even one with no body.
                finished = true;
                return -1;
            }
            throw damaged();
        }
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("The request is not asynchronous");
    }

    /** Frees the memory that the inflater holds outside the heap. */
    void release() throws IOException {
        if (unpacked != null) {
            unpacked.close();
        }
    }

    private static Refusal damaged() {
        return Bodies.unreadable(new Text(
                "В Content-Encoding указано gzip, но тело сжато иначе, повреждено или получено не полностью.",
                "Content-Encoding says gzip, but the body is not gzip, is damaged, or did not arrive whole."));
    }

    private final class Packed extends InputStream {

        private final InputStream in;

        Packed(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            count(next < 0 ? 0 : 1);
            return next;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            count(Math.max(read, 0));
            return read;
        }

        /** The JDK looks for a further member of the file only if this promises more. */
        @Override
        public int available() {
            return 1;
        }

        private void count(int bytes) {
            surplus += bytes;
            sinceOutput += bytes;
            if (sinceOutput > MOST_BYTES_FOR_NOTHING || surplus > Bodies.SMALL) {
                throw damaged();
            }
        }
    }
}
