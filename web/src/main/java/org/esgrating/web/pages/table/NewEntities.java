package org.esgrating.web.pages.table;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.register.entity.EntityDraft;
import org.esgrating.register.entity.EntityKind;
import org.esgrating.register.entity.EntityService;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.register.table.EntityTableService;
import org.esgrating.register.table.RegisterTemplates;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.web.pages.grid.GridCell;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;
import org.jspecify.annotations.Nullable;

/** Entities for the register. An upload is a dry run, which shows the rows as they were read. */
@ApplicationScoped
public class NewEntities implements UploadHandler {

    @Inject
    EntityTableService entities;

    @Override
    public Template template(String kind, @Nullable String profile, @Nullable Shape shape) {
        return RegisterTemplates.entities();
    }

    @Override
    public TablePreview preview(InputStream content, UploadOptions options) {
        return entities.previewReading(content, options.reading());
    }

    @Override
    public int mostRows() {
        return EntityService.MOST_IMPORTED;
    }

    @Override
    public boolean needsCaller() {
        return true;
    }

    @Override
    public List<GridColumn> columns() {
        return List.of(
                GridColumn.text("Название", "Name"),
                GridColumn.code("Вид", "Kind"),
                GridColumn.minor("Идентификаторы", "Identifiers"),
                GridColumn.minor("Отрасль", "Industry"),
                GridColumn.minor("Другие названия", "Other names"),
                GridColumn.minor("Входит в", "Belongs to"));
    }

    @Override
    public UploadSummary show(InputStream content, UploadOptions options, Sink sink) {
        FromTable<List<ImportRow>> checked = options.skipRegistered()
                ? entities.previewNew(content, options.reading(), kind(options.choice()))
                : entities.preview(content, options.reading(), kind(options.choice()));
        sink.account(checked.rowAccount());
        sink.expect(checked.value().size());
        checked.value().forEach(row -> sink.add(line(row)));
        return UploadSummary.of(checked.warnings(), List.of());
    }

    /** Adds them all. The upload is its own idempotency key, so a second click adds nothing. */
    void store(Upload upload) {
        UploadOptions options = upload.getOptions();
        EntityKind kind = kind(options.choice());
        upload.read(in -> options.skipRegistered()
                ? entities.importNew(in, options.reading(), kind, false, upload.getId())
                : entities.importAll(in, options.reading(), kind, false, upload.getId()));
        upload.markStored();
    }

    private static @Nullable EntityKind kind(@Nullable String id) {
        return Stream.of(EntityKind.values())
                .filter(kind -> kind.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    private static GridRow line(ImportRow row) {
        EntityDraft draft = row.draft();
        EntityKind kind = kind(draft.kind());
        List<Text> identifiers = draft.identifiers().entrySet().stream()
                .map(code -> code.getKey().label().then(Text.same("\u00a0" + code.getValue())))
                .toList();
        return GridRow.of(
                GridCell.of(draft.name()),
                kind == null ? GridCell.of(draft.kind()) : GridCell.of(kind.label()),
                GridCell.of(Text.join(Text.same(", "), identifiers)),
                GridCell.of(draft.industry()),
                GridCell.of(String.join("; ", draft.otherNames())),
                draft.parentId() == null
                        ? GridCell.of(row.parentIdentifier())
                        : GridCell.of(Text.of("№ %s", "no. %s", draft.parentId())));
    }
}
