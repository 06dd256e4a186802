package org.esgrating.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Text;

/** A definition as a YAML body, in and out. */
public final class DefinitionFile {

    public static final String MEDIA_TYPE = "application/yaml";

    /** Room for the longest definition, even in Cyrillic. */
    public static final int MOST_BYTES = 8 << 20;

    private DefinitionFile() {}

    public static String read(InputStream body) {
        try {
            byte[] bytes = new LimitedStream(body, MOST_BYTES).readAllBytes();
            String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException notUtf8) {
            throw Bodies.unreadable(
                    new Text("Определение должно быть в кодировке UTF-8.", "The definition must be in UTF-8."));
        } catch (IOException broken) {
            throw Bodies.cutShort();
        }
    }

    /** The two names are ids, so they are safe in a header. */
    public static Response reply(String methodology, String edition, String definition) {
        return Response.ok(definition.getBytes(UTF_8), MEDIA_TYPE + "; charset=utf-8")
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + methodology + "-" + edition + ".yaml\"")
                .build();
    }
}
