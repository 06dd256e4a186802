package org.esgrating.web.pages.table;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.OutputStream;
import java.util.function.Consumer;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.TablePreview;
import org.esgrating.table.write.TableFormat;
import org.esgrating.web.pages.grid.Grid;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** One upload: its progress, and then its results or the reasons why it was refused. */
@Named
@RequestScoped
public class UploadPage {

    @Inject
    OwnUploads own;

    @Inject
    Kinds kinds;

    @Inject
    Uploads uploads;

    @Inject
    Visitor visitor;

    @Inject
    RequestParameters parameters;

    private Upload upload;
    private Kind kind;

    /** Read once, so that work which ends while the page is drawn does not change half of it. */
    private Upload.@Nullable Outcome outcome;

    private @Nullable TablePreview preview;
    private @Nullable GridView view;

    @PostConstruct
    void load() {
        upload = own.find(parameters.text("id"))
                .orElseThrow(
                        () -> new Refusal(
                                Refusal.Kind.NOT_FOUND,
                                "id",
                                "unknown-upload",
                                new Text(
                                        "Результаты хранятся недолго и видны только в том сеансе, где загружен файл. Загрузите его ещё раз.",
                                        "Results are kept for a short time, and only for the session that uploaded the file. Upload it again.")));
        kind = kinds.get(upload.getOptions().kind());
        outcome = upload.getOutcome();
        preview = upload.getPreview();
    }

    public void prepare() {
        boolean polled =
                FacesContext.getCurrentInstance().getPartialViewContext().isAjaxRequest();
        Grid grid = outcome == null ? null : outcome.grid();
        if (parameters.pressed("discard")) {
            own.discard(upload);
            Replies.redirect("/tables?kind=" + kind.id());
        } else if (polled && outcome != null) {
            Replies.redirect(upload.getAddress());
        } else if (grid != null
                && parameters.optional("download") != null
                && kind.handler() instanceof Downloads downloads) {
            download(
                    downloads,
                    parameters.text("download").equals(TableFormat.CSV.extension())
                            ? TableFormat.CSV
                            : TableFormat.XLSX);
        } else if (grid != null) {
            view = GridView.of(upload.getAddress(), grid, parameters, visitor.getLanguage());
        }
    }

    /** Puts a new upload of the same file in this one's place, and goes to it. */
    void restart(UploadOptions options) {
        Upload again = upload.read(in -> uploads.start(upload.getFileName(), in, options, kind.handler()));
        own.discard(upload);
        own.add(again);
        Replies.redirect(again.getAddress());
    }

    public Upload getUpload() {
        return upload;
    }

    public @Nullable PreviewView getPreview() {
        return preview == null ? null : new PreviewView(preview);
    }

    public Kind getKind() {
        return kind;
    }

    public Upload.@Nullable Outcome getOutcome() {
        return outcome;
    }

    public @Nullable GridView getView() {
        return view;
    }

    private void download(Downloads downloads, TableFormat format) {
        Consumer<OutputStream> content =
                upload.read(in -> downloads.export(in, upload.getOptions(), format, visitor.getLanguage()));
        Replies.download(kind.id() + "-results." + format.extension(), format.mediaType(), content);
    }
}
