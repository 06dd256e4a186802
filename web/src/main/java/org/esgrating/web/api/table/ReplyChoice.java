package org.esgrating.web.api.table;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;
import org.esgrating.scoring.Language;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.request.Field;
import org.jspecify.annotations.Nullable;

/**
 * Whether a request asks for JSON or for a file, by the parameters {@code format} and {@code lang} or by its headers.
 *
 * @param format null for JSON
 */
public record ReplyChoice(@Nullable TableFormat format, Language language) {
    public static ReplyChoice of(Field query, HttpHeaders headers) {
        return new ReplyChoice(TableRequests.format(query, headers), TableRequests.language(query, headers));
    }

    /** Calls only the one that was asked for, and does so before the status goes out. */
    public Response of(Supplier<Record> json, Supplier<Export> file) {
        TableFormat asked = format;
        if (asked == null) {
            return Response.ok(json.get()).build();
        }
        Export export = file.get();
        return FileReply.of(export.name(), asked, language, out -> export.write(asked, language, out));
    }

    public boolean isJson() {
        return format == null;
    }
}
