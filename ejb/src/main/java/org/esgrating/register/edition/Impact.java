package org.esgrating.register.edition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.esgrating.register.action.LiveAssessment;
import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.scoring.scorecard.Grade;
import org.esgrating.scoring.scorecard.Scale;
import org.jspecify.annotations.Nullable;

/**
 * What an edition would make of the live ratings. The counts cover them all, whichever page is listed.
 *
 * @param proposal null for an edition that is only being tried
 * @param affected a page of those that would move or be refused, by entity id
 * @param next the entity after which the next page starts; null on the last
 * @param edition the one that was tried
 */
public record Impact(
        @Nullable EditionProposal proposal,
        Map<Effect, Long> counts,
        List<Affected> affected,
        @Nullable Long next,
        @Nullable About edition) {

    public Impact(
            @Nullable EditionProposal proposal,
            Map<Effect, Long> counts,
            List<Affected> affected,
            @Nullable Long next) {
        this(proposal, counts, affected, next, null);
    }

    /** What the edition does to one rating's stored answers. */
    public enum Effect implements Coded {
        UNCHANGED,
        UP,
        DOWN,
        /** To or from a grade that is neither better nor worse than the others. */
        CHANGED,
        REFUSED;

        static Effect of(Scale scale, String was, String now) {
            if (was.equals(now)) {
                return UNCHANGED;
            }
            Optional<Integer> from = scale.grade(was).filter(Grade::ordered).map(scale::place);
            Optional<Integer> to = scale.grade(now).filter(Grade::ordered).map(scale::place);
            if (from.isEmpty() || to.isEmpty()) {
                return CHANGED;
            }
            return to.get() < from.get() ? UP : DOWN;
        }

        @Override
        public Text label() {
            return switch (this) {
                case UNCHANGED -> new Text("уровень не изменится", "the grade would stay");
                case UP -> new Text("уровень повысится", "the grade would rise");
                case DOWN -> new Text("уровень понизится", "the grade would fall");
                case CHANGED ->
                    new Text(
                            "уровень сменится без повышения или понижения",
                            "the grade would change, neither up nor down");
                case REFUSED -> new Text("ответы не будут приняты", "the answers would be refused");
            };
        }
    }

    /**
     * One rating under the edition.
     *
     * @param result null if the edition refuses the answers, with these {@code faults}
     */
    public record Affected(
            LiveAssessment rating, Effect effect, @Nullable Assessment result, List<Fault> faults) {}

    public long count(Effect effect) {
        return counts.getOrDefault(effect, 0L);
    }

    /** How many live ratings there are. */
    public long checked() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
