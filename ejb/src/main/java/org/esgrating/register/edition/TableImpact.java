package org.esgrating.register.edition;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.table.score.ScoredRow;
import org.esgrating.table.score.ScoredTable;
import org.jspecify.annotations.Nullable;

/**
 * What an edition would make of a table of subjects, against the edition in force.
 *
 * @param unscored how many rows the edition in force refuses; they are not counted otherwise
 * @param incomplete how many of the counted rows have answers missing, each scored as its worst
 * @param moved the first of the rows whose grade would change or whose answers would be refused
 */
public record TableImpact(Map<Impact.Effect, Long> counts, long unscored, long incomplete, List<Moved> moved) {

    private static final int MOST_LISTED = 200;

    /**
     * One row under both editions.
     *
     * @param after null if the new edition refuses it, with these {@code faults}
     */
    public record Moved(
            int row,
            String name,
            ScoreResult before,
            @Nullable ScoreResult after,
            Impact.Effect effect,
            List<Fault> faults) {}

    static TableImpact of(ScoredTable table, Edition edition) {
        Map<Impact.Effect, Long> counts = new EnumMap<>(Impact.Effect.class);
        List<Moved> moved = new ArrayList<>();
        AtomicLong incomplete = new AtomicLong();
        table.forEach(row -> {
            ScoreResult before = row.result();
            if (before != null) {
                Moved tried = under(edition, row, before);
                counts.merge(tried.effect(), 1L, Long::sum);
                incomplete.addAndGet(before.isIncomplete() ? 1 : 0);
                if (tried.effect() != Impact.Effect.UNCHANGED && moved.size() < MOST_LISTED) {
                    moved.add(tried);
                }
            }
        });
        long scored = counts.values().stream().mapToLong(Long::longValue).sum();
        return new TableImpact(Map.copyOf(counts), table.size() - scored, incomplete.get(), List.copyOf(moved));
    }

    private static Moved under(Edition edition, ScoredRow row, ScoreResult before) {
        String name = Objects.requireNonNullElse(row.name(), Objects.toString(row.key(), ""));
        try {
            ScoreResult after = edition.score(row.request(), before.asOf(), false);
            Impact.Effect effect = Impact.Effect.of(
                    edition.scale(), before.grade().id(), after.grade().id());
            return new Moved(row.row(), name, before, after, effect, List.of());
        } catch (Refusal refusal) {
            return new Moved(row.row(), name, before, null, Impact.Effect.REFUSED, refusal.faults());
        }
    }

    public long count(Impact.Effect effect) {
        return counts.getOrDefault(effect, 0L);
    }
}
