package org.esgrating.web.pages.table;

import java.util.List;
import org.esgrating.scoring.Text;

/**
 * A kind of table, with its own tab.
 *
 * @param family the start of its keys in the messages
 * @param choices what {@link UploadOptions#choice} may be, besides null
 */
public record Kind(String id, String family, Text name, List<Choice> choices, UploadHandler handler) {

    /** One line of the upload form's list. */
    public record Choice(String id, Text label) {}

    public boolean ranking() {
        return family.equals("forbes") || family.equals("infragreen");
    }

    /** Whether its results are those of a given day. */
    public boolean dated() {
        return family.equals("scorecard") || family.equals("portfolio");
    }

    public boolean downloadable() {
        return handler instanceof Downloads;
    }
}
