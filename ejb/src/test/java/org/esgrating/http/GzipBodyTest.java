package org.esgrating.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.esgrating.scoring.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GzipBodyTest {

    @Test
    void readsEveryMemberOfALongBody() throws IOException {
        byte[] noise = new byte[3 << 20];
        new Random(1).nextBytes(noise);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        packed.write(gzip(Arrays.copyOf(noise, 100)));
        packed.write(gzip(Arrays.copyOfRange(noise, 100, noise.length)));

        assertThat(unpack(packed.toByteArray())).isEqualTo(noise);
    }

    @Test
    void noBodyIsAnEmptyOne() throws IOException {
        assertThat(unpack(new byte[0])).isEmpty();
    }

    @Test
    void refusesWhatIsPlainCutShortAlteredOrEndlesslyEmpty() throws IOException {
        byte[] whole = gzip("{\"profile\": \"region\"}".getBytes(UTF_8));
        byte[] altered = whole.clone();
        altered[whole.length - 6]++;
        ByteArrayOutputStream empties = new ByteArrayOutputStream();
        byte[] empty = gzip(new byte[0]);
        for (int i = 0; i < 50_000; i++) {
            empties.write(empty);
        }

        for (byte[] body :
                List.of("{}".getBytes(UTF_8), Arrays.copyOf(whole, whole.length - 9), altered, empties.toByteArray())) {
            assertThatThrownBy(() -> unpack(body)).isInstanceOf(Refusal.class).hasMessageContaining("gzip");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gzip, deflate, br | true
            GZIP;q=0.001      | true
            *                 | true
            *, gzip;q=0       | false
            gzip; q=0.0       | false
            identity          | false
                              | false
            """)
    void aReplyIsPackedOnlyIfTheClientAcceptsIt(String acceptEncoding, boolean packed) {
        assertThat(ContentCodings.acceptsGzip(acceptEncoding)).isEqualTo(packed);
    }

    private static byte[] unpack(byte[] packed) throws IOException {
        return new GzipBody(new ByteArrayInputStream(packed)).readAllBytes();
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }
}
