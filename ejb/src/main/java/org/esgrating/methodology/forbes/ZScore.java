package org.esgrating.methodology.forbes;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Condition;
import org.esgrating.scoring.question.Question;
import org.jspecify.annotations.Nullable;

/**
 * Points by how far a figure, the sum of {@code of} over the sum of {@code per}, lies from the mean of its peers.
 *
 * @param standIn the figure of a participant that lacks its own
 * @param groups the first that holds is the participant's sample
 */
record ZScore(
        String id,
        List<Question> of,
        @Nullable Question standIn,
        List<Question> per,
        Better better,
        List<PeerGroup> groups,
        Spread spread)
        implements PointRule {

    /** The points at the mean, the points for each deviation from it, and the ends that they are held to. */
    record Spread(BigDecimal centre, BigDecimal step, BigDecimal least, BigDecimal most) {}

    /** Those whom a participant is compared with. */
    record PeerGroup(String id, Text label, Condition when, boolean byIndustry) {}

    /** Names one sample of one z-score, whatever the profile. */
    record Peers(
            String metric, String id, Text label, @Nullable String industry) implements Comparable<Peers> {
        private static final Comparator<Peers> ORDER = Comparator.comparing(Peers::metric)
                .thenComparing(Peers::id)
                .thenComparing(peers -> String.valueOf(peers.industry()));

        // Keeps a hash map quick even if the industries' names all collide.
        @Override
        public int compareTo(Peers other) {
            return ORDER.compare(this, other);
        }
    }

    private static final List<String> RULINGS = List.of("FOR-3");
    private static final Text MORE = new Text(
            "Чем выше показатель относительно среднего по выборке, тем больше баллов.",
            "The further the figure is above the sample's mean, the more points.");
    private static final Text LESS = new Text(
            "Чем ниже показатель относительно среднего по выборке, тем больше баллов.",
            "The further the figure is below the sample's mean, the more points.");

    @Override
    public List<Question> questions() {
        return Stream.of(of.stream(), Stream.ofNullable(standIn), per.stream())
                .flatMap(Function.identity())
                .toList();
    }

    @Override
    public List<Question> lacking(Answers answers) {
        return standIn != null && answers.isGiven(standIn)
                ? List.of()
                : of.stream().filter(question -> !answers.isGiven(question)).toList();
    }

    @Override
    public Points score(Entrant entrant, Samples samples) {
        Rational figure = figure(entrant.answers());
        Distribution distribution = samples.of(peersOf(entrant));
        BigDecimal points = distribution
                .z(figure)
                .multiply(BigDecimal.valueOf(better.sign()))
                .multiply(spread.step)
                .add(spread.centre)
                .max(spread.least)
                .min(spread.most);
        return new Points(
                "z-score",
                points,
                better == Better.MORE_IS_BETTER ? MORE : LESS,
                Precision.figure(figure),
                better,
                distribution.sample(),
                RULINGS);
    }

    Rational figure(Answers answers) {
        Rational amount = standIn == null || of.stream().allMatch(answers::isGiven)
                ? sum(of, answers)
                : answers.numberOrZero(standIn);
        return per.isEmpty() ? amount : amount.dividedBy(sum(per, answers));
    }

    Peers peersOf(Entrant entrant) {
        PeerGroup group = groups.stream()
                .filter(each -> each.when.holds(entrant.answers()))
                .findFirst()
                .orElseThrow();
        return new Peers(id, group.id, group.label, group.byIndustry ? entrant.peers() : null);
    }

    private static Rational sum(List<Question> questions, Answers answers) {
        return questions.stream()
                .map(answers::numberOrZero)
                .reduce(Rational::plus)
                .orElseThrow();
    }
}
