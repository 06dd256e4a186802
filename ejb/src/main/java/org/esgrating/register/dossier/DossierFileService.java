package org.esgrating.register.dossier;

import static java.util.Objects.requireNonNullElse;

import jakarta.annotation.security.PermitAll;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.journal.EventType;
import org.esgrating.register.action.FileBytes;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.RequestedDocument;
import org.esgrating.storage.Sql;
import org.esgrating.time.BusinessClock;
import org.jspecify.annotations.Nullable;

/** The documents of a dossier. See {@link DossierAccess} for who may call. */
@Stateless
@PermitAll
public class DossierFileService {
    /** For staff, and as many again for the respondent. */
    public static final int MOST_FILES = 100;

    private static final int LONGEST_NAME = 200;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Inject
    DossierAccess access;

    @Inject
    DossierAnswers answers;

    @Inject
    DossierWriter writer;

    @Inject
    DossierViews views;

    @Inject
    FileBytes bytes;

    @Inject
    BusinessClock clock;

    /** Refuses what {@link #attach} would, before the bytes are received. */
    public void admit(DossierKey key, NewFile file) {
        check(DossierAccess.inWork(access.readAsWriter(key)), file);
    }

    /** The same bytes under the same name and question are kept once, so a retry is safe. */
    public DossierFile attach(DossierKey key, NewFile file, ReceivedFile content) {
        Opened opened = access.write(key);
        check(opened, file);
        return views.files(opened).stream()
                .filter(each -> each.sha256().equals(content.sha256())
                        && new NewFile(each.name(), each.question(), each.document()).equals(file))
                .findFirst()
                .orElseGet(() -> find(opened, store(opened, file, content)));
    }

    /** Staff can also fetch a file that was proposed and then removed, since the evidence still names it. */
    public Download download(DossierKey key, long id) {
        Opened opened = access.read(key);
        DossierFile file = opened.editor().isRespondent()
                ? find(opened, id)
                : Sql.first(em, "select * from dossier_file where dossier_id = ? and id = ?", key.id(), id)
                        .map(DossierFile::of)
                        .orElseThrow(() -> DossierFaults.noFile(id));
        FileBytes source = bytes;
        return new Download(Download.safeName(file.name()), out -> source.copy(id, out));
    }

    public Dossier remove(DossierKey key, long id) {
        Opened opened = access.write(key);
        DossierFile file = find(opened, id);
        if (opened.editor().isRespondent()) {
            // What has been submitted can be taken back only with its question.
            Instant submittedAt = opened.dossier().submittedAt();
            boolean submitted = submittedAt != null && !file.addedAt().isAfter(submittedAt);
            requireRespondents(opened, submitted ? requireNonNullElse(file.question(), "file") : file.question());
        }
        Sql.update(em, "delete from dossier_file where id = ? and not proposed", id);
        Sql.update(em, "update dossier_file set removed = true where id = ?", id);
        access.record(
                opened,
                opened.event(EventType.DOCUMENT_REMOVED)
                        .with("name", file.name())
                        .with("sha256", file.sha256()));
        return views.of(opened);
    }

    private long store(Opened opened, NewFile file, ReceivedFile content) {
        long id = Sql.number(
                em,
                "insert into dossier_file (dossier_id, question, document, name, size, sha256, added_by, by_respondent, added_at)"
                        + " values (?, cast(? as text), cast(? as text), ?, ?, ?, ?, ?, cast(? as timestamptz)) returning id",
                opened.id(),
                file.question(),
                file.document(),
                file.name(),
                content.size(),
                content.sha256(),
                opened.editor().name(),
                opened.editor().isRespondent(),
                clock.now());
        try {
            bytes.store(id, content.content());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return id;
    }

    private DossierFile find(Opened opened, long id) {
        return views.files(opened).stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElseThrow(() -> DossierFaults.noFile(id));
    }

    private void check(Opened opened, NewFile file) {
        boolean respondent = opened.editor().isRespondent();
        if (respondent) {
            requireRespondents(opened, file.question());
        }
        Refusal.ifAny(faults(opened.dossier(), file));
        if (views.files(opened).stream()
                        .filter(each -> each.byRespondent() == respondent)
                        .count()
                >= MOST_FILES) {
            Text message = Text.of(
                    "К досье можно приложить не более %s {файла|файлов|файлов}; удалите ненужные.",
                    "At most %s {file|files} can be attached to a dossier; remove those that are not needed.",
                    MOST_FILES);
            throw new Refusal(Refusal.Kind.TOO_LARGE, "file", Codes.OVER_LIMIT, message);
        }
    }

    private void requireRespondents(Opened opened, @Nullable String question) {
        EditCheck.requireRespondents(
                opened,
                writer.questionnaire(opened.dossier()),
                Stream.ofNullable(question).toList(),
                answers.of(opened.id()));
    }

    private List<Fault> faults(DossierRow dossier, NewFile file) {
        List<Fault> faults = new ArrayList<>();
        String name = file.name();
        if (name == null || name.isBlank()) {
            faults.add(Fault.required("name"));
        } else {
            UserText.check("name", name, LONGEST_NAME).ifPresent(faults::add);
        }
        String question = file.question();
        List<String> questions = writer.questionnaire(dossier).questions().stream()
                .map(Question::id)
                .toList();
        if (question != null && !questions.contains(question)) {
            Text message = Text.of(
                    "В анкете этого досье нет вопроса %s.%s",
                    "This dossier's questionnaire has no question %s.%s",
                    Text.quoted(question),
                    Suggestion.didYouMean(question, questions));
            faults.add(new Fault("question", Codes.UNKNOWN_QUESTION, message));
        }
        String document = file.document();
        List<String> documents = writer.edition(dossier.methodology()).about().documentsFor(dossier.profile()).stream()
                .map(RequestedDocument::id)
                .toList();
        if (document != null && !documents.contains(document)) {
            faults.add(LifecycleFaults.unknownOption("document", document, documents));
        }
        return faults;
    }
}
