package org.esgrating.web.api.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.net.URLEncoder;
import org.esgrating.register.dossier.Download;
import org.esgrating.register.dossier.ReceivedFile;

/** Takes a file from a request's body, and gives one as a download. */
final class FileTransfers {
    private FileTransfers() {}

    static ReceivedFile receive(InputStream body, HttpHeaders headers) {
        String length = headers.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        // The length of a packed body is not that of the file.
        boolean known = length != null
                && length.matches("[0-9]{1,18}")
                && headers.getHeaderString(HttpHeaders.CONTENT_ENCODING) == null;
        return ReceivedFile.of(body, known ? Long.parseLong(length) : -1);
    }

    /** A browser saves it, and runs nothing in it. */
    static Response reply(Download file, String mediaType) {
        String encoded =
                URLEncoder.encode(file.name(), UTF_8).replace("+", "%20").replace("*", "%2A");
        String plain = file.name().replaceAll("[^A-Za-z0-9._-]", "_");
        return Response.ok((StreamingOutput) file.content()::accept, mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded)
                .header("Content-Security-Policy", "sandbox; default-src 'none'")
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE)
                .build();
    }
}
