package org.esgrating.web.pages.table;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.esgrating.scoring.Language;
import org.esgrating.table.write.TableFormat;

/** A treatment whose results can be saved as a file. */
public interface Downloads extends UploadHandler {

    /** Calls the service, and gives what writes its whole result. */
    Consumer<OutputStream> export(InputStream content, UploadOptions options, TableFormat format, Language language);
}
