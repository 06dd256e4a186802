package org.esgrating.authoring;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.Yaml;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.grading.IncidentGrade;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Profile;
import org.esgrating.scoring.scorecard.Scale;
import org.jspecify.annotations.Nullable;

/** What a new edition must keep of those released before it, because clients and stored ratings rely on it. */
public final class Compatibility {

    private static final String CODE = "incompatible-edition";

    private final Edition proposed;
    // One fault for each id, however many profiles and editions share it.
    private final Map<String, Fault> faults = new LinkedHashMap<>();

    private Compatibility(Edition proposed) {
        this.proposed = proposed;
    }

    public static List<Fault> faults(Edition proposed, List<Edition> released) {
        Compatibility check = new Compatibility(proposed);
        for (Edition earlier : released) {
            check.grades(earlier);
            check.suspension(earlier);
            Set<String> unknown = check.addedSinceItsRevision(earlier);
            earlier.about().profiles().forEach(profile -> check.profile(earlier, profile, unknown));
        }
        return List.copyOf(check.faults.values());
    }

    private void grades(Edition earlier) {
        List<String> needed = shapeOf(earlier.scale());
        if (!needed.equals(shapeOf(proposed.scale()))) {
            refuse(
                    "scale",
                    Text.of(
                            "В шкале можно менять только границы и подписи. Уровни, их порядок и способ присвоения должны остаться прежними: %s.",
                            "Only the scale's edges and labels may change. Its grades, their order and how each is given must stay: %s.",
                            String.join(", ", needed)));
        }
    }

    private void suspension(Edition earlier) {
        if (earlier.lifecycle().suspension() && !proposed.lifecycle().suspension()) {
            refuse(
                    "lifecycle",
                    new Text(
                            "Должно остаться suspension: true, иначе приостановленный рейтинг нельзя будет восстановить.",
                            "suspension: true must stay, or a suspended rating could not be reinstated."));
        }
    }

    private static List<String> shapeOf(Scale scale) {
        return scale.grades().stream()
                .map(grade -> grade.id()
                        + (grade.scores() == null ? " (trigger)" : "")
                        + (grade.ordered() ? "" : " (ordered: false)"))
                .toList();
    }

    /** A copy of an earlier revision of the built-in edition cannot have the questions, or their options, that later ones brought. */
    private Set<String> addedSinceItsRevision(Edition earlier) {
        Set<String> added = new HashSet<>();
        int own = proposed.about().revision();
        if (own < earlier.about().revision()) {
            Yaml.parse(earlier.definition())
                    .find("new-questions")
                    .map(YamlNode::map)
                    .orElse(Map.of())
                    .forEach((revision, ids) -> {
                        if (ids.withScalar(revision).whole() > own) {
                            ids.list().forEach(id -> added.add(id.string()));
                        }
                    });
        }
        return added;
    }

    private void profile(Edition earlier, Profile profile, Set<String> mayLack) {
        String id = profile.id();
        Optional<Profile> kept = proposed.about().profile(id);
        if (kept.isEmpty() || !kept.get().entities().containsAll(profile.entities())) {
            refuse(
                    "profiles." + id,
                    Text.of(
                            "Профиль %s должен остаться и по-прежнему подходить объектам вида %s.",
                            "The profile %s must stay, and must still fit entities of the kind %s.",
                            id,
                            String.join(", ", profile.entities())));
        }
        if (kept.isEmpty()) {
            return;
        }
        Questionnaire was = earlier.scorecard(id).questionnaire();
        Questionnaire now = proposed.scorecard(id).questionnaire();
        was.questions().stream()
                .filter(question -> !mayLack.contains(question.id()))
                .forEach(question ->
                        question(id, question, now.question(question.id()).orElse(null)));
        now.questions().stream()
                .filter(question ->
                        isAboutTrigger(question) && was.question(question.id()).isEmpty())
                .forEach(this::refuseTrigger);
    }

    private void question(String profile, Question was, @Nullable Question now) {
        String id = "questions." + was.id();
        if (now == null) {
            refuse(
                    id,
                    Text.of(
                            "Из профиля %s исчез вопрос %s. Опубликованный вопрос нельзя удалить или переименовать.",
                            "The profile %s has lost the question %s. A released question cannot be dropped or renamed.",
                            profile,
                            was.id()));
        } else if (now.type() != was.type()) {
            refuse(
                    id,
                    Text.of(
                            "У вопроса %s указан тип %s, а должен остаться %s.",
                            "The question %s has the type %s, but it must stay %s.",
                            was.id(),
                            now.type().id(),
                            was.type().id()));
        } else if (!now.optionIds().containsAll(was.optionIds())) {
            refuse(
                    id,
                    Text.of(
                            "У вопроса %s должны остаться все прежние варианты ответа: %s.",
                            "The question %s must keep all its options: %s.",
                            was.id(),
                            String.join(", ", was.optionIds())));
        } else if (isAboutTrigger(was)
                && (now.presence() != was.presence() || !Objects.equals(now.fallback(), was.fallback()))) {
            refuseTrigger(was);
        }
    }

    private static boolean isAboutTrigger(Question question) {
        return IncidentGrade.isAboutTrigger(question.id());
    }

    private void refuseTrigger(Question question) {
        refuse(
                "questions." + question.id(),
                Text.of(
                        "На вопросы о триггере опирается реестр: нельзя добавить вопрос %s, изменить его обязательность или значение по умолчанию.",
                        "The register relies on the trigger questions: %s cannot be added, nor its presence or default changed.",
                        question.id()));
    }

    private void refuse(String id, Text message) {
        faults.putIfAbsent(id, new Fault("definition." + id, CODE, message));
    }
}
