package org.esgrating.scoring.definition;

import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.rule.Node;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;

/**
 * One profile of a definition, as an agency's Java sees it while loading. A look-up that fails refuses the
 * definition, so an edition that lacks what the Java needs never reaches a request.
 */
public final class ProfileDefinition {

    private final YamlNode document;
    private final ProfileView view;
    private final QuestionnaireReader questions;
    private final List<Group> groups;
    private final Node root;
    private final Scale scale;

    ProfileDefinition(
            YamlNode document,
            ProfileView view,
            QuestionnaireReader questions,
            List<Group> groups,
            Node root,
            Scale scale) {
        this.document = document;
        this.view = view;
        this.questions = questions;
        this.groups = groups;
        this.root = root;
        this.scale = scale;
    }

    public String profile() {
        return view.profile();
    }

    public Question question(String id, AnswerType type) {
        return questions.question(document.withScalar(id), type);
    }

    /** A question that only some profiles ask. */
    public Optional<Question> findQuestion(String id, AnswerType type) {
        return questions.find(id).map(found -> question(id, type));
    }

    /** A group of {@code subject} or {@code grading}. */
    public Group group(String id) {
        return groups.stream()
                .filter(group -> group.id().equals(id))
                .findFirst()
                .orElseThrow(() -> document.wrong("нет группы вопросов %s", "there is no group %s", id));
    }

    public Node node(String id) {
        return root.tree()
                .filter(node -> node.id().equals(id))
                .findFirst()
                .orElseThrow(() -> document.wrong("нет узла %s", "there is no node %s", id));
    }

    public Grade grade(String id) {
        return scale.grade(id)
                .orElseThrow(() -> document.wrong("в шкале нет уровня %s", "the scale has no grade %s", id));
    }

    /** The parameter's value for this profile. */
    public YamlNode parameter(String name) {
        return view.parameter(name, document);
    }

    /** The id of a ruling that the definition must have. */
    public String ruling(String id) {
        return questions.ruling(document.withScalar(id));
    }
}
