package org.esgrating.web.api.report;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import org.esgrating.scoring.Language;

/** A PDF in the caller's language, as a download. */
final class PdfReply {

    static final String MEDIA_TYPE = "application/pdf";

    private PdfReply() {}

    static Response of(HttpHeaders headers, String fileName, Function<Language, byte[]> printer) {
        Language language = Language.preferredBy(headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE));
        return Response.ok(printer.apply(language), MEDIA_TYPE)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + ".pdf\"")
                .header(HttpHeaders.CONTENT_LANGUAGE, language.tag())
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT_LANGUAGE)
                .build();
    }
}
