package org.esgrating.web.pages.table;

import java.io.InputStream;
import java.util.List;
import org.esgrating.table.read.RowAccount;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** What the pages do with one kind of table. Each method throws the refusal of the service that it calls. */
public interface UploadHandler {

    /** Takes the lines of a table as they are ready. */
    interface Sink {

        void expect(int lines);

        void add(GridRow line);

        /** Says what became of the file's rows. */
        void account(RowAccount rows);
    }

    Template template(String kind, @Nullable String profile, @Nullable Shape shape);

    List<GridColumn> columns();

    UploadSummary show(InputStream content, UploadOptions options, Sink sink);

    TablePreview preview(InputStream content, UploadOptions options);

    int mostRows();

    /** Whether its services need the caller's account, which only the request's own thread has. */
    default boolean needsCaller() {
        return false;
    }
}
