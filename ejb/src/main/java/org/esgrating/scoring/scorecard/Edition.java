package org.esgrating.scoring.scorecard;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** One definition of a scorecard methodology, compiled for each of its profiles. */
public final class Edition {

    /** One of a ruling's other plausible readings, by its place in {@link Ruling#alternatives}. */
    public record Reading(String ruling, int alternative) {}

    private final About about;
    private final String definition;
    private final Scale scale;
    private final Interval range;
    private final int validityMonths;
    private final Lifecycle lifecycle;
    private final Map<String, Scorecard> scorecards;
    private final Function<Reading, Edition> compiler;
    private final Map<Reading, Edition> readings = new ConcurrentHashMap<>();

    /** An edition with the {@link Lifecycle#PLAIN plain} lifecycle. */
    public Edition(
            About about,
            String definition,
            Scale scale,
            Interval range,
            int validityMonths,
            Map<String, Scorecard> scorecards,
            Function<Reading, Edition> compiler) {
        this(about, definition, scale, range, validityMonths, Lifecycle.PLAIN, scorecards, compiler);
    }

    public Edition(
            About about,
            String definition,
            Scale scale,
            Interval range,
            int validityMonths,
            Lifecycle lifecycle,
            Map<String, Scorecard> scorecards,
            Function<Reading, Edition> compiler) {
        this.about = about;
        this.definition = definition;
        this.scale = scale;
        this.range = range;
        this.validityMonths = validityMonths;
        this.lifecycle = lifecycle;
        this.scorecards = Map.copyOf(scorecards);
        this.compiler = compiler;
    }

    public About about() {
        return about;
    }

    /** The YAML that it was compiled from. */
    public String definition() {
        return definition;
    }

    public Scale scale() {
        return scale;
    }

    /** The lowest and highest score. */
    public Interval range() {
        return range;
    }

    public int validityMonths() {
        return validityMonths;
    }

    public Lifecycle lifecycle() {
        return lifecycle;
    }

    /**
     * The scorecard of a profile.
     *
     * @throws Refusal if there is no such profile
     */
    public Scorecard scorecard(@Nullable String profile) {
        Scorecard scorecard = profile == null ? null : scorecards.get(profile);
        if (scorecard == null) {
            throw new Refusal(Refusal.Kind.INVALID, List.of(about.unknownProfile("profile", profile)));
        }
        return scorecard;
    }

    /** Scores the request, as of {@code today} unless it names a date. */
    public ScoreResult score(ScoreRequest request, LocalDate today, boolean withTrace) {
        LocalDate asOf = request.asOf();
        return scorecard(request.profile()).score(request.submission(), asOf == null ? today : asOf, withTrace);
    }

    /** This edition with one ruling read another way. It is compiled when first asked for. */
    public Edition underAlternative(String ruling, int alternative) {
        return readings.computeIfAbsent(new Reading(ruling, alternative), compiler);
    }

    /**
     * This edition and each of its alternatives, which are compiled now.
     *
     * @throws Refusal if one is not valid
     */
    public List<Edition> withAlternatives() {
        List<Edition> all = new ArrayList<>(List.of(this));
        for (Ruling ruling : about.rulings()) {
            for (int i = 0; i < ruling.alternatives().size(); i++) {
                all.add(underAlternative(ruling.id(), i));
            }
        }
        return all;
    }
}
