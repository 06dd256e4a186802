package org.esgrating.methodology.forbes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.esgrating.methodology.forbes.ForbesRequest.Participant;
import org.esgrating.methodology.ranking.CohortFaults;
import org.esgrating.methodology.ranking.Fields;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Findings;
import org.esgrating.scoring.scorecard.About;

/** Checks each participant, and the participants against each other. */
final class CohortReader {
    private final About about;
    private final Map<String, Form> forms;
    private final CohortFaults faults;
    private final Map<String, String> pathsByKey = new HashMap<>();
    private final Map<String, Entrant> firstByIndustry = new HashMap<>();

    CohortReader(About about, Map<String, Form> forms, CohortFaults faults) {
        this.about = about;
        this.forms = forms;
        this.faults = faults;
    }

    List<Entrant> read(List<Participant> participants) {
        if (participants.isEmpty()) {
            faults.add(new Fault(
                    "participants",
                    Codes.REQUIRED,
                    new Text(
                            "Список participants пуст; нужен хотя бы один участник.",
                            "The list participants is empty; at least one participant is needed.")));
        }
        List<Entrant> entrants = new ArrayList<>();
        for (int i = 0; i < participants.size(); i++) {
            Participant participant = participants.get(i);
            int number = i + 1;
            read(participant, faults.at("participants[" + i + "]", () -> who(participant, number)))
                    .ifPresent(entrants::add);
        }
        return entrants;
    }

    /** The keys of all participants, even of those with faults. */
    Set<String> keys() {
        return pathsByKey.keySet();
    }

    private static Text who(Participant participant, int number) {
        String key = Fields.trimmed(participant.key());
        String known = key.isEmpty() ? Fields.trimmed(participant.name()) : key;
        return Text.of("Участник %s", "Participant %s", known.isEmpty() ? number : Text.quoted(known));
    }

    private Optional<Entrant> read(Participant participant, CohortFaults.Place place) {
        String key = place.requiredText("key", participant.key(), Fields.LONGEST_KEY);
        String earlier = key.isEmpty() ? null : pathsByKey.putIfAbsent(key, place.path());
        if (earlier != null) {
            place.refuse(
                    "key",
                    Codes.DUPLICATE,
                    Text.of(
                            "Этот ключ (key) уже занят в %s; у каждого участника он должен быть свой.",
                            "This key is already taken by %s; each participant needs its own.", earlier));
        }
        String name = place.text("name", participant.name(), Fields.LONGEST_NAME);
        String industry = place.requiredText("industry", participant.industry(), Fields.LONGEST_NAME);
        Form form = forms.get(Fields.trimmed(participant.profile()));
        if (form == null) {
            place.refuse(about.unknownProfile("profile", participant.profile()));
            return Optional.empty();
        }
        Findings findings = new Findings();
        Answers answers = form.questionnaire().read(participant.submission(), findings);
        form.questionnaire().requireAll(answers, findings);
        findings.faults().forEach(fault -> place.refuse("answers." + fault.id(), fault.code(), fault.message()));
        Entrant first = firstByIndustry.get(Fields.industry(industry));
        String peers = first == null ? industry.toLowerCase(Locale.ROOT) : first.peers();
        Entrant entrant =
                new Entrant(key, name.isEmpty() ? key : name, industry, peers, form, answers, findings.warnings());
        if (!industry.isEmpty()) {
            checkBasis(entrant, place);
        }
        return Optional.of(entrant);
    }

    private void checkBasis(Entrant entrant, CohortFaults.Place place) {
        Entrant first = firstByIndustry.computeIfAbsent(Fields.industry(entrant.industry()), industry -> entrant);
        if (!first.form().basis().equals(entrant.form().basis())) {
            place.refuse(
                    "industry",
                    Codes.CONTRADICTION,
                    Text.of(
                            "В отрасли (industry) %s его показатели делятся на %s, а показатели участника %s — на %s. В одной отрасли допускается одна база сравнения (FOR-1): измените отрасль или профиль.",
                            "In the industry %s its figures are divided by %s, and those of the participant %s by %s. An industry takes one basis (FOR-1): change the industry or the profile.",
                            Text.quoted(entrant.industry()),
                            entrant.form().basis(),
                            Text.quoted(first.key()),
                            first.form().basis()));
        }
    }
}
