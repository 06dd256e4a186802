package org.esgrating.web.api.table;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.esgrating.scoring.Language;
import org.esgrating.table.write.TableFormat;

/** A table as a download. */
public final class FileReply {
    private FileReply() {}

    /**
     * The content is written after the status has gone out, so call the service first and only write there.
     *
     * @param name of the file, with no extension
     */
    public static Response of(String name, TableFormat format, Language language, Consumer<OutputStream> content) {
        String file = name.replaceAll("[^A-Za-z0-9._-]", "_") + "." + format.extension();
        return Response.ok((StreamingOutput) content::accept)
                .type(format == TableFormat.CSV ? format.mediaType() + ";charset=UTF-8" : format.mediaType())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
                .header(HttpHeaders.CONTENT_LANGUAGE, language.tag())
                .header(HttpHeaders.VARY, "Accept, Accept-Language")
                .build();
    }
}
