package org.esgrating.web.pages.register;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.function.Supplier;
import org.esgrating.table.write.Export;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;

/** Sends a page's table as a file, when its address has {@code download=xlsx} or {@code download=csv}. */
@RequestScoped
public class Downloads {

    @Inject
    RequestParameters parameters;

    @Inject
    Visitor visitor;

    /** Says whether a file was asked for, and so sent in place of the page. */
    public boolean send(Supplier<Export> table) {
        for (TableFormat format : TableFormat.values()) {
            if (parameters.text("download").equals(format.extension())) {
                Export export = table.get();
                Replies.download(
                        export.name() + "." + format.extension(),
                        format.mediaType(),
                        out -> export.write(format, visitor.getLanguage(), out));
                return true;
            }
        }
        return false;
    }
}
