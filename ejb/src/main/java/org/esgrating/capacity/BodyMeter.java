package org.esgrating.capacity;

/**
 * Claims room for a body as it arrives and is parsed. So a declared length counts for nothing, and a sender that
 * stalls holds only what it has sent.
 */
public final class BodyMeter {

    private static final int PER_VALUE = 110;
    private static final long LONG_TOKEN = 64 * Capacity.KIB;
    // A parser holds a token in a buffer of two-byte characters that doubles, and then copies it.
    private static final int PER_BYTE_OF_LONG_TOKEN = 10;

    private final int perByte;
    private long bytesRead;
    private long values;
    private long bytesOfToken;

    private BodyMeter(int perByte) {
        this.perByte = perByte;
    }

    /** For a body of which only the parsed values are kept. */
    public static BodyMeter ofParsed() {
        return new BodyMeter(2);
    }

    /** For a body whose bytes are kept as well, in a buffer that doubles. */
    public static BodyMeter ofRecorded() {
        return new BodyMeter(4);
    }

    /** Notes a value or an element, to be claimed with the next bytes. */
    public void value() {
        values++;
        bytesOfToken = 0;
    }

    public void read(int bytes) {
        bytesRead += bytes;
        if (bytesRead > Capacity.MIB) {
            // Only a table or a cohort may be so large, and reading it is heavy work already.
            StrangerLimit.countRequest();
        }
        bytesOfToken += bytes;
        long each = bytesOfToken > LONG_TOKEN ? PER_BYTE_OF_LONG_TOKEN : perByte;
        Capacity.claim(bytes * each + values * PER_VALUE);
        values = 0;
    }
}
