package org.esgrating.methodology.infragreen;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.QuestionnaireReader;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Option;
import org.esgrating.scoring.question.Presence;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.question.Section;

/** Describes the fields of a request as a questionnaire, so that it is shown as every other methodology's is. */
final class FieldGuide {
    private FieldGuide() {}

    /** The field {@code source} offers the sources of the bases as options, and takes any other id too. */
    static Questionnaire read(YamlNode document, List<BaseSource> shipped) {
        QuestionnaireReader reader = new QuestionnaireReader("", Presence.OPTIONAL, List.of());
        List<Option> options = shipped.stream().map(FieldGuide::option).toList();
        List<Question> questions = new ArrayList<>();
        List<Section> sections = document.each("fields", entry -> {
            reader.declare(entry, false);
            List<Question> own = reader.declaredIn(entry).stream()
                    .map(question -> question.id().equals("source") ? offering(question, options) : question)
                    .toList();
            questions.addAll(own);
            Group group = reader.group(entry, own);
            return new Section(group.id(), group.label(), List.of(group));
        });
        return new Questionnaire("", questions, sections, List.of(), List.of(), Map.of());
    }

    private static Option option(BaseSource source) {
        return new Option(
                source.id(),
                source.label(),
                Text.of(
                        "Группа %s, тип %s. Составитель: %s.",
                        "Group %s, type %s. Published by %s.", source.group(), source.type(), source.publisher()));
    }

    private static Question offering(Question question, List<Option> options) {
        return new Question(
                question.index(),
                question.id(),
                question.type(),
                question.label(),
                question.help(),
                question.unit(),
                options,
                question.range(),
                question.step(),
                question.presence(),
                question.fallback(),
                question.needsReason(),
                question.changeable(),
                question.borrowable());
    }
}
