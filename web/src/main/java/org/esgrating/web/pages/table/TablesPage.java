package org.esgrating.web.pages.table;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.esgrating.register.table.SavedAssignment;
import org.esgrating.register.table.SavedAssignmentService;
import org.esgrating.scoring.Language;
import org.esgrating.table.read.Assignment;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.TableLimits;
import org.esgrating.table.template.Shape;
import org.esgrating.table.template.Template;
import org.esgrating.table.write.TableFormat;
import org.esgrating.time.BusinessClock;
import org.esgrating.web.pages.shell.Notices;
import org.esgrating.web.pages.shell.Replies;
import org.esgrating.web.pages.shell.RequestParameters;
import org.esgrating.web.pages.shell.Visitor;
import org.jspecify.annotations.Nullable;

/** One kind of table: its templates and its upload form, and the visitor's recent uploads. */
@Named
@RequestScoped
public class TablesPage {

    private static final int LONGEST_FILE_NAME = 120;

    @Inject
    Kinds kinds;

    @Inject
    Uploads uploads;

    @Inject
    OwnUploads own;

    @Inject
    BusinessClock clock;

    @Inject
    Visitor visitor;

    @Inject
    RequestParameters parameters;

    @Inject
    Notices notices;

    @Inject
    SavedAssignmentService assignments;

    private Kind kind;
    private @Nullable List<SavedAssignment> saved;
    private @Nullable Part file;
    private String choice = "";
    private @Nullable LocalDate asOf;
    private String sheet = "";
    private String decimal = "";
    private String encoding = "";

    @PostConstruct
    void load() {
        kind = kinds.get(parameters.optional("kind"));
    }

    /** Sends a template or starts on the example, if either is asked for. */
    public void prepare() {
        if (parameters.optional("template") != null) {
            Shape shape = parameters.text("template").equals(Shape.SINGLE.id()) ? Shape.SINGLE : Shape.TABLE;
            Template template = kind.handler().template(kind.id(), parameters.optional("profile"), shape);
            Language language = visitor.getLanguage();
            Replies.download(
                    template.name() + "-" + language.tag() + "." + TableFormat.XLSX.extension(),
                    TableFormat.XLSX.mediaType(),
                    out -> template.write(out, language));
        } else if (parameters.pressed("example")) {
            Example.of(kind).ifPresent(example -> notices.attempt(() -> start(example)));
        } else if (parameters.pressed("forget")
                && notices.attempt(() -> assignments.delete(parameters.text("forget")))) {
            Replies.redirect(getAddress());
        }
    }

    public void upload() {
        notices.attempt(() -> {
            try (InputStream content = RequestParameters.content(file)) {
                UploadOptions options = new UploadOptions(
                        kind.id(),
                        given(choice),
                        asOf == null ? clock.today() : asOf,
                        ReadOptions.parse(given(encoding), given(decimal), given(sheet))
                                .with(chosenAssignment()),
                        List.of(),
                        parameters.optional("skipRegistered") != null);
                start(fileName(), content, options);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public List<SavedAssignment> getSavedAssignments() {
        if (saved == null) {
            saved = visitor.isSignedIn() ? assignments.list() : List.of();
        }
        return saved;
    }

    private Assignment chosenAssignment() {
        String name = parameters.optional("savedAssignment");
        return name == null ? Assignment.NONE : assignments.get(name).assignment();
    }

    public boolean isExemplified() {
        return Example.of(kind).isPresent();
    }

    public Kind getKind() {
        return kind;
    }

    public String getAddress() {
        return "/tables?kind=" + kind.id();
    }

    /** A visitor with no session has none, and is not given a session for looking. */
    public List<Upload> getRecent() {
        return FacesContext.getCurrentInstance().getExternalContext().getSession(false) == null ? List.of() : own.all();
    }

    public String getMostMegabytes() {
        return String.valueOf(TableLimits.FILE_BYTES / TableLimits.MEGABYTE);
    }

    public int getMostRows() {
        return kind.handler().mostRows();
    }

    public @Nullable Part getFile() {
        return file;
    }

    public void setFile(@Nullable Part file) {
        this.file = file;
    }

    public String getChoice() {
        return choice;
    }

    public void setChoice(String choice) {
        this.choice = choice;
    }

    public @Nullable LocalDate getAsOf() {
        return asOf;
    }

    public void setAsOf(@Nullable LocalDate asOf) {
        this.asOf = asOf;
    }

    public String getSheet() {
        return sheet;
    }

    public void setSheet(String sheet) {
        this.sheet = sheet;
    }

    public String getDecimal() {
        return decimal;
    }

    public void setDecimal(String decimal) {
        this.decimal = decimal;
    }

    public String getEncoding() {
        return encoding;
    }

    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    private void start(Example example) {
        try (InputStream content = example.open()) {
            start(
                    example.fileName(),
                    content,
                    new UploadOptions(kind.id(), example.choice(), clock.today(), ReadOptions.NONE, List.of(), false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void start(String fileName, InputStream content, UploadOptions options) {
        Upload upload = uploads.start(fileName, content, options, kind.handler());
        own.add(upload);
        Replies.redirect(upload.getAddress());
    }

    private String fileName() {
        return Objects.requireNonNull(file)
                .getSubmittedFileName()
                .codePoints()
                .limit(LONGEST_FILE_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
