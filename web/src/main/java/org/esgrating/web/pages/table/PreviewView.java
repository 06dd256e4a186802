package org.esgrating.web.pages.table;

import java.util.Optional;
import java.util.stream.Collectors;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.TablePreview;
import org.jspecify.annotations.Nullable;

/** A table's preview in the words of a page. */
public record PreviewView(TablePreview preview) {
    private static final int SAMPLES = 3;

    /** What a column is read as; null if it is not read. */
    public @Nullable Text labelOf(@Nullable String id) {
        return id == null || id.isEmpty()
                ? null
                : target(id).map(TablePreview.Target::label).orElse(Text.same(id));
    }

    /** Whether the list of fields has it. A column of reasons or votes is read, but is not on the list. */
    public boolean lists(@Nullable String id) {
        return id == null || id.isEmpty() || target(id).isPresent();
    }

    /** The first few values of a column. */
    public String samples(TablePreview.Column column) {
        int index = preview.columns().indexOf(column);
        return preview.rows().stream()
                .filter(row -> row.skipped() == null)
                .map(row -> row.cells().get(index))
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(SAMPLES)
                .collect(Collectors.joining("; "));
    }

    public boolean isSuggesting() {
        return preview.columns().stream().anyMatch(column -> column.suggestion() != null && !column.assigned());
    }

    private Optional<TablePreview.Target> target(String id) {
        return preview.fields().stream().filter(field -> field.id().equals(id)).findFirst();
    }
}
