package org.esgrating.web.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.esgrating.access.Roles;
import org.esgrating.register.dossier.DossierEdit;
import org.esgrating.register.dossier.DossierFileService;
import org.esgrating.register.dossier.DossierKey;
import org.esgrating.register.dossier.DossierProposal;
import org.esgrating.register.dossier.DossierProposalService;
import org.esgrating.register.dossier.DossierService;
import org.esgrating.register.dossier.InvitationService;
import org.esgrating.register.dossier.NewDossier;
import org.esgrating.register.dossier.NewFile;
import org.esgrating.register.dossier.NewInvitation;
import org.esgrating.register.dossier.ReceivedFile;
import org.esgrating.register.dossier.RespondentQuestions;
import org.esgrating.register.dossier.Stage;
import org.esgrating.register.proposal.ProposalService;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;

/** A dossier at each stage, each about another invented entity. */
@Dependent
public class DemoDossiers {
    private static final String RESPONDENT = "Вымышленный респондент / Invented respondent";

    /** Its profile names the example that it is answered from. */
    private record Sample(Stage stage, Cast entity, String methodology, String profile) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample(Stage.DISCARDED, Cast.OBEREG, "bik", "financial"),
            new Sample(Stage.APPROVED, Cast.STEPNOY, "bik", "region"),
            new Sample(Stage.PROPOSED, Cast.KOLOS, "bik", "industrial"),
            new Sample(Stage.SUBMITTED, Cast.LESOGORYE, "nkr", "government"),
            new Sample(Stage.RETURNED, Cast.RUDNY, "expert-ra", "non-financial"),
            new Sample(Stage.INVITED, Cast.CHABRETS, "bik", "financial"),
            new Sample(Stage.OPEN, Cast.YASNOBOR, "bik", "city"));

    @Inject
    DossierService dossiers;

    @Inject
    InvitationService invitations;

    @Inject
    DossierFileService files;

    @Inject
    DossierProposalService dossierProposals;

    @Inject
    ProposalService proposals;

    void fill(Map<Cast, Long> ids, Function<String, Submission> examples, Consumer<String> actAs) {
        for (Sample sample : SAMPLES) {
            actAs.accept(Roles.ANALYST);
            // The city's rating is about to end, so its dossier starts from the last assessment.
            NewDossier request = new NewDossier(
                    ids.get(sample.entity()),
                    sample.methodology(),
                    sample.profile(),
                    sample.stage() == Stage.OPEN,
                    Submission.of(Map.of()));
            DossierKey staff = DossierKey.of(dossiers.create(request, null).id());
            if (sample.stage() == Stage.DISCARDED) {
                dossiers.discard(staff);
            } else if (sample.stage() != Stage.OPEN) {
                advance(staff, sample.stage(), examples.apply(sample.methodology() + "-" + sample.profile()), actAs);
            }
        }
    }

    private void advance(DossierKey staff, Stage stage, Submission example, Consumer<String> actAs) {
        DossierKey respondent = new DossierKey(
                staff.id(),
                invitations
                        .invite(staff, new NewInvitation(RESPONDENT, null, null), null)
                        .token());
        Set<String> asked = RespondentQuestions.of(dossiers.questionnaire(staff));
        Map<String, Value> answers = new LinkedHashMap<>();
        example.answers().keySet().stream()
                .filter(asked::contains)
                .limit(stage == Stage.INVITED ? asked.size() / 3 : asked.size())
                .forEach(id -> answers.put(id, example.answers().get(id)));
        String first = answers.keySet().iterator().next();
        dossiers.edit(
                respondent,
                new DossierEdit(
                        Submission.of(answers), Map.of(first, Stories.INVENTED), Map.of(), Map.of(), List.of()));
        try (ReceivedFile content = ReceivedFile.of(new ByteArrayInputStream(Stories.INVENTED.getBytes(UTF_8)), -1)) {
            files.attach(respondent, new NewFile("Справка.txt", first, null), content);
        }
        if (stage != Stage.INVITED) {
            dossiers.submit(respondent);
        }
        if (stage == Stage.RETURNED) {
            dossiers.sendBack(staff, Map.of(first, "За какой год эти данные? / Which year is this for?"));
        } else if (!stage.isInWork()) {
            DossierProposal proposal = new DossierProposal(null, "stable", Stories.INVENTED, null, null);
            long id = dossierProposals.propose(staff, proposal, null).proposal().id();
            if (stage == Stage.APPROVED) {
                actAs.accept(Roles.COMMITTEE);
                proposals.approve(id, null, null);
            }
        }
    }
}
