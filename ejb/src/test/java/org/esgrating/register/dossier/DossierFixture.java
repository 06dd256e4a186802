package org.esgrating.register.dossier;

import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.esgrating.access.Roles;
import org.esgrating.register.RegisterFixture;
import org.esgrating.register.entity.Drafts;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.junit.jupiter.api.BeforeEach;

/** A region with a blank dossier under bik. Today is 1 March 2026. */
public abstract class DossierFixture extends RegisterFixture {
    protected final DossierService dossiers = services.get(DossierService.class);
    protected final InvitationService invitations = services.get(InvitationService.class);
    protected final DossierFileService files = services.get(DossierFileService.class);
    protected final ProposalService proposals = services.get(ProposalService.class);
    protected long region;
    protected DossierKey staff;

    @BeforeEach
    void openDossier() {
        services.clock.setToday(LocalDate.of(2026, 3, 1));
        analyst("anna");
        region = create(Drafts.place("region", "Выдуманная область", null, null));
        staff = blank(region);
    }

    protected void analyst(String name) {
        services.caller.become(name, Roles.ANALYST);
    }

    protected DossierKey blank(long entity) {
        return DossierKey.of(tx(() -> dossiers.create(NewDossier.blank(entity, "bik", "region"), null))
                .id());
    }

    protected DossierKey invite(DossierKey dossier) {
        String token = tx(() -> invitations.invite(dossier, new NewInvitation("Минэкономики", null, null), null))
                .token();
        return new DossierKey(dossier.id(), token);
    }

    protected Dossier get(DossierKey key) {
        return tx(() -> dossiers.get(key));
    }

    protected Dossier answer(DossierKey key, String question, String number) {
        return tx(() -> dossiers.edit(key, edit(question, number, null)));
    }

    /** Enough for a rating. */
    protected void answerSome(DossierKey key) {
        answer(key, "population", "1200000");
        answer(key, "area-km2", "30000");
        answer(key, "s.life.years", "74.2");
    }

    protected DossierFile attach(DossierKey key, String name, String question, byte[] content) {
        try (ReceivedFile received = received(content)) {
            return tx(() -> files.attach(key, new NewFile(name, question, null), received));
        }
    }

    protected long propose(DossierKey key) {
        return tx(() -> services.get(DossierProposalService.class).propose(key, DossierProposal.PLAIN, null))
                .proposal()
                .id();
    }

    /** The id of the action that it records. */
    protected long approve(long proposal) {
        services.caller.become("boris", Roles.COMMITTEE);
        long action = tx(() -> proposals.approve(proposal, null, null))
                .recorded()
                .get(0)
                .id();
        analyst("anna");
        return action;
    }

    protected static ReceivedFile received(byte[] content) {
        return ReceivedFile.of(new ByteArrayInputStream(content), content.length);
    }

    protected static Value number(String number) {
        return Value.of(new BigDecimal(number));
    }

    protected static DossierEdit edit(String question, String number, String reason) {
        return DossierEdit.of(new Submission(
                Map.of(question, number == null ? Value.BLANK : number(number)),
                reason == null ? Map.of() : Map.of(question, reason),
                Map.of()));
    }
}
