package org.esgrating.register.audit;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.access.Roles;
import org.esgrating.register.action.EditionArchive;
import org.esgrating.register.action.Evidence;
import org.esgrating.register.action.EvidenceService;
import org.esgrating.register.action.FileBytes;
import org.esgrating.register.action.Ledger;
import org.esgrating.register.action.PublishedAction;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.dossier.Download;
import org.esgrating.register.rating.Action;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.register.rating.History;
import org.esgrating.register.report.RatingReportService;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.Edition;

/** Gathers all that an action rests on, for those who may see its evidence. */
@Stateless
@RolesAllowed({Roles.ADMIN, Roles.ANALYST, Roles.COMMITTEE})
public class AuditFileService {
    private static final Text README = new Text("""
            Архив рейтингового действия № %s для аудитора

            action-N.txt     запись реестра № N в том виде, в каком по ней вычислен хеш. В ней ответы, источники,
                             хеш методологии и SHA-256 каждого документа
            answers.csv      те же ответы таблицей
            documents/       документы досье
            definition.yaml  редакция методологии, по которой сделан расчёт
            report.pdf       отчёт

            Проверка: выполните в этой папке `sha256sum -c SHA256SUMS`. Затем сравните SHA-256 каждого файла
            action-N.txt с хешем этого действия в реестре и найдите в этих файлах SHA-256 документов и методологии.
            Хеш действия № %s: %s
            """, """
            The file of rating action no. %s

            action-N.txt     entry no. N of the register, exactly as it is hashed. It holds the answers, their sources,
                             the methodology's hash and the SHA-256 of each document
            answers.csv      the same answers as a table
            documents/       the dossier's documents
            definition.yaml  the edition of the methodology that the result was calculated under
            report.pdf       the report

            To verify, run `sha256sum -c SHA256SUMS` in this folder. Then compare the SHA-256 of each action-N.txt with
            that action's hash in the register, and find the documents' and the definition's SHA-256 in those files.
            The hash of action no. %s: %s
            """);

    @Inject
    EvidenceService evidence;

    @Inject
    RatingService ratings;

    @Inject
    RatingReportService reports;

    @Inject
    EditionArchive editions;

    @Inject
    Ledger ledger;

    @Inject
    FileBytes bytes;

    /**
     * A zip archive. An action with no answers of its own comes with the assessment and the dossier that it rests on.
     *
     * @throws Refusal if the action only annuls another
     */
    public Download of(long actionId, Language language) {
        byte[] report = reports.ofAction(actionId, language);
        Evidence kept = evidence.evidence(actionId);
        PublishedAction action = kept.action();
        Assessment basis = requireNonNull(kept.basis());
        Edition edition = editions.of(action.methodology()).withHash(basis.editionHash());
        History history =
                ledger.history(action.entityId(), action.methodology()).through(actionId);
        Action assessed = history.basisOf(actionId).orElseThrow();
        DossierSeal dossier = history.dossierBehind(assessed).orElse(null);

        AuditArchive archive = new AuditArchive();
        archive.add(
                "README.txt",
                Text.of(README.ru(), README.en(), actionId, actionId, action.hash())
                        .in(language));
        Stream.of(
                        actionId,
                        assessed.id(),
                        history.fullAssessmentBehind(assessed).id())
                .distinct()
                .forEach(id -> archive.addSealed(
                        "action-" + id + ".txt", ratings.action(id).hash(), ledger.hashedText(id)));
        archive.add("answers.csv", AnswerSheet.csv(edition, basis, dossier, language));
        archive.addSealed(
                "definition.yaml", basis.editionHash(), edition.definition().replace("\r\n", "\n"));
        archive.add("report.pdf", report);
        FileBytes source = bytes;
        for (DossierSeal.SealedFile file : dossier == null ? List.<DossierSeal.SealedFile>of() : dossier.files()) {
            archive.addSealed(AnswerSheet.path(file), file.sha256(), out -> source.copy(file.id(), out));
        }
        return new Download("action-" + actionId + ".zip", archive::write);
    }
}
