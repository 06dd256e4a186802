package org.esgrating.web.api.table;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Language;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.request.Field;
import org.jspecify.annotations.Nullable;

/** What the routes that take or give tables read from a request. */
public final class TableRequests {
    public static final String CSV = "text/csv";
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    // The content decides the format, so a body is also taken under the types that clients give a table by mistake.
    public static final String EXCEL = "application/vnd.ms-excel";
    public static final String TSV = "text/tab-separated-values";
    public static final String BYTES = MediaType.APPLICATION_OCTET_STREAM;

    private static final String JSON = "json";

    private TableRequests() {}

    /** The body, whose breaking off is the client's fault and not ours. */
    public static InputStream body(InputStream body) {
        return new FilterInputStream(body) {
            @Override
            public int read(byte[] into, int offset, int length) {
                try {
                    return super.read(into, offset, length);
                } catch (IOException cutShort) {
                    throw Bodies.cutShort();
                }
            }
        };
    }

    /** The format that the parameter {@code format}, or else Accept, asks for; null for JSON. */
    public static @Nullable TableFormat format(Field query, HttpHeaders headers) {
        String named = query.get("format").choice(List.of(JSON, "csv", "xlsx"), Function.identity());
        if (named != null) {
            return named.equals(JSON) ? null : TableFormat.valueOf(named.toUpperCase(Locale.ROOT));
        }
        for (MediaType accepted : headers.getAcceptableMediaTypes()) {
            if (accepted.isCompatible(MediaType.APPLICATION_JSON_TYPE)) {
                return null;
            }
            for (TableFormat format : TableFormat.values()) {
                if (accepted.isCompatible(MediaType.valueOf(format.mediaType()))) {
                    return format;
                }
            }
        }
        return null;
    }

    /** The language of a file: the parameter {@code lang}, since a link cannot set a header, or else Accept-Language. */
    public static Language language(Field query, HttpHeaders headers) {
        Language named = query.get("lang").choice(List.of(Language.values()), Language::tag);
        return named == null ? Language.preferredBy(headers.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE)) : named;
    }
}
