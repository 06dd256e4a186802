package org.esgrating.table.read;

import java.util.List;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A fault or a warning about a table, with its place.
 *
 * @param place null if it is about the whole file
 */
public record Remark(
        String id, String code, Text cause, @Nullable Place place) {
    public static List<Warning> asWarnings(List<Remark> remarks) {
        return remarks.stream().map(Remark::asWarning).toList();
    }

    /** The place in words, then the cause. */
    public Text message() {
        return place == null ? cause : place.describe().then(Text.same(". ")).then(cause);
    }

    public Fault asFault() {
        return new Fault(id, code, message());
    }

    public Warning asWarning() {
        return new Warning(id, code, message());
    }
}
