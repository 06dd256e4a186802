package org.esgrating.register.dossier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.esgrating.register.action.IntegrityReport;
import org.esgrating.register.action.IntegrityService;
import org.esgrating.register.action.RatingService;
import org.esgrating.register.audit.AuditFileService;
import org.esgrating.register.proposal.ProposalRequest;
import org.esgrating.register.rating.Asks;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Sha256;
import org.junit.jupiter.api.Test;

class DocumentsTest extends DossierFixture {
    private static final String ABC_SHA256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    private static final byte[] ABC = "abc".getBytes(UTF_8);

    @Test
    void aFileOfManyPiecesComesBackWholeAndARetryAddsNoSecond() {
        byte[] content = new byte[600_000];
        new Random(1).nextBytes(content);
        long id = attach(staff, "отчёт.pdf", "population", content).id();

        assertThat(attach(staff, "отчёт.pdf", "population", content).id()).isEqualTo(id);
        assertThat(bytes(() -> files.download(staff, id))).isEqualTo(content);
        DossierKey other = blank(region);
        assertThat(refusal(() -> files.download(other, id))).startsWith("NOT_FOUND");
    }

    @Test
    void aFilePastTheLimitIsRefusedWhetherOrNotItSaysItsSize() {
        int over = (20 << 20) + 1;

        assertThat(refusal(() -> ReceivedFile.of(InputStream.nullInputStream(), over)))
                .containsExactly("TOO_LARGE", "file over-limit");
        assertThat(refusal(() -> ReceivedFile.of(new ByteArrayInputStream(new byte[over]), -1)))
                .startsWith("TOO_LARGE");
        assertThat(refusal(() -> ReceivedFile.of(new ByteArrayInputStream(ABC), 4)))
                .startsWith("UNREADABLE");
    }

    @Test
    void theNumberOfFilesIsLimited() {
        services.database.execute("""
                insert into dossier_file (dossier_id, name, size, sha256, added_by, by_respondent, added_at)
                select %d, n, 1, '', 'anna', false, now() from generate_series(1, 100) n""".formatted(staff.id()));

        assertThat(refusal(() -> attach(staff, "a.txt", null, ABC))).containsExactly("TOO_LARGE", "file over-limit");
    }

    @Test
    void theIntegrityCheckCoversADocumentsBytes() {
        answerSome(staff);
        attach(staff, "a.txt", "population", ABC);
        long action = approve(propose(staff));
        IntegrityService integrity = services.get(IntegrityService.class);
        assertThat(tx(integrity::check).intact()).isTrue();

        services.database.execute(
                "set session_replication_role = replica; update dossier_file_piece set bytes = 'abd'");

        assertThat(tx(integrity::check).breaches())
                .extracting(IntegrityReport.Breach::kind, IntegrityReport.Breach::actionId)
                .containsExactly(tuple(IntegrityReport.Kind.DOCUMENT_DIFFERS, action));
    }

    @Test
    void aProposedFileOutlivesItsRemovalAndAnotherDoesNot() {
        answerSome(staff);
        long proposed = attach(staff, "a.txt", null, ABC).id();
        long proposal = propose(staff);
        tx(() -> proposals.cancel(proposal, null, null));
        long later = attach(staff, "b.txt", null, ABC).id();

        tx(() -> files.remove(staff, later));
        assertThat(tx(() -> files.remove(staff, proposed)).files()).isEmpty();

        assertThat(bytes(() -> files.download(staff, proposed))).isEqualTo(ABC);
        assertThat(refusal(() -> files.download(staff, later))).startsWith("NOT_FOUND");
    }

    @Test
    void theAuditorsArchiveVerifiesAlsoForALaterActionOnTheSameAnswers() throws IOException {
        answerSome(staff);
        long file = attach(staff, "../..\\a\r\n\"б\".txt", "population", ABC).id();
        long rated = approve(propose(staff));
        ProposalRequest outlook =
                new ProposalRequest(region, "bik", Asks.outlook("positive").build());
        long later =
                approve(tx(() -> proposals.propose(outlook, null)).proposal().id());

        Map<String, byte[]> archive =
                unzip(bytes(() -> services.get(AuditFileService.class).of(later, Language.EN)));

        String document = "documents/" + file + "-____a___б_.txt";
        String record = "action-" + rated + ".txt";
        assertThat(archive)
                .containsOnlyKeys(
                        "README.txt",
                        "action-" + later + ".txt",
                        record,
                        "answers.csv",
                        "definition.yaml",
                        "report.pdf",
                        document,
                        "SHA256SUMS");
        assertThat(new String(archive.remove("SHA256SUMS"), UTF_8).lines())
                .containsExactlyInAnyOrderElementsOf(archive.keySet().stream()
                        .map(name -> Sha256.of(archive.get(name)) + "  " + name)
                        .toList());
        assertThat(Sha256.of(archive.get(record)))
                .isEqualTo(tx(() -> services.get(RatingService.class).action(rated))
                        .hash());
        assertThat(new String(archive.get(record), UTF_8))
                .contains(ABC_SHA256, Sha256.of(archive.get("definition.yaml")));
        assertThat(new String(archive.get("answers.csv"), UTF_8)).contains("s.life.years", "74,2", document);
    }

    private byte[] bytes(Supplier<Download> download) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        services.database.run(() -> download.get().content().accept(out));
        return out.toByteArray();
    }

    private static Map<String, byte[]> unzip(byte[] archive) throws IOException {
        Map<String, byte[]> entries = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        }
        return entries;
    }
}
