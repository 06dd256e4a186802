package org.esgrating.web.pages.table;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.esgrating.scoring.Language;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.Line;
import org.jspecify.annotations.Nullable;

/** What the pages do with one kind of table. Each method throws the refusal of the service that it calls. */
public interface Treatment {

    /** Takes the lines of a table as they are ready. */
    interface Sink {

        void expect(int lines);

        void add(Line line);
    }

    Template template(String kind, @Nullable String profile, @Nullable Shape shape);

    List<GridColumn> columns(Order order);

    Digest show(InputStream content, Order order, Sink sink);

    /** Calls the service, and gives what writes its whole result as a file. */
    Consumer<OutputStream> export(InputStream content, Order order, TableFormat format, Language language);

    /** Whether its services need the caller's account, which only the request's own thread has. */
    default boolean needsCaller() {
        return false;
    }
}
