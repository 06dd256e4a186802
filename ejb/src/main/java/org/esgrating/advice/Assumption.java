package org.esgrating.advice;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.Ruling;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.view.Hidden;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** A ruling whose figures we had to assume, and the same answers scored under each other plausible reading. */
public record Assumption(@Hidden Ruling ruling, List<Alternative> alternatives) {

    /**
     * One other reading.
     *
     * @param result null if that reading would refuse the answers
     */
    @SchemaName("OtherReading")
    public record Alternative(Text label, @Nullable Standing result, boolean changesGrade) {}

    @Shown("ruling")
    public String rulingId() {
        return ruling.id();
    }

    @Shown
    public Text decision() {
        return ruling.decision();
    }

    @Shown
    public boolean changesGrade() {
        return alternatives.stream().anyMatch(Alternative::changesGrade);
    }

    /** Scores the answers of a result that has a score under every alternative of its edition. */
    public static List<Assumption> behind(ScoreResult current, Edition edition, Submission submission) {
        List<Assumption> assumptions = new ArrayList<>();
        for (Ruling ruling : edition.about().rulings()) {
            List<Alternative> alternatives = new ArrayList<>();
            for (Text label : ruling.alternatives()) {
                Standing result =
                        under(edition.underAlternative(ruling.id(), alternatives.size()), current, submission);
                alternatives.add(new Alternative(
                        label, result, result == null || !result.grade().equals(current.grade())));
            }
            if (!alternatives.isEmpty()) {
                assumptions.add(new Assumption(ruling, List.copyOf(alternatives)));
            }
        }
        return List.copyOf(assumptions);
    }

    private static @Nullable Standing under(Edition other, ScoreResult current, Submission submission) {
        try {
            return Standing.of(other.scorecard(current.profile()).score(submission, current.asOf(), false));
        } catch (Refusal refused) {
            return null;
        }
    }
}
