package org.esgrating.register.notice;

import java.util.List;
import org.esgrating.register.proposal.ProposalStatus;
import org.esgrating.register.proposal.ProposedOutcome;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** What the entity is shown of a proposal: the grade, and the answers that gave it, without staff's reasons. */
public record RespondentNotice(
        @Doc("Of the proposal. The grade is not a rating unless it is approved.")
        ProposalStatus status,

        ProposedOutcome outcome,
        @Inline Assessment.@Nullable Figures figures,
        @Inline Qualifications qualifications,

        @Doc("Those that were given, and those that were scored as missing.")
        List<NoticedAnswer> answers,

        Text disclaimer,
        Notice notice,
        @Hidden About edition) {

    /** One answer behind the grade. */
    public record NoticedAnswer(
            @Hidden Question asked,
            Value value,

            @Doc("It was unanswered, and so scored as its worst answer.")
            boolean missing) {

        @Shown
        public String question() {
            return asked.id();
        }

        @Shown
        public Text label() {
            return asked.label();
        }
    }
}
