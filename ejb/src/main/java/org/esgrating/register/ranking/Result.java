package org.esgrating.register.ranking;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.esgrating.methodology.forbes.ForbesResult;
import org.esgrating.methodology.infragreen.InfragreenResult;
import org.esgrating.register.entity.SoleTraders;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * One company's stored result. Only {@code forbes} has grades and components, and only {@code infragreen} citations.
 *
 * @param rank null if the company is not ranked
 * @param missing the unanswered questions; like the warnings, they are not published
 */
public record Result(
        String key,
        String name,
        String industry,
        BigDecimal score,
        @Nullable Integer rank,
        @Nullable Integer industryRank,
        @Hidden @Nullable String grade,
        @Hidden @Nullable String baseGrade,
        @Hidden Map<String, BigDecimal> components,
        @Hidden @Nullable Integer citations,
        @Hidden @Nullable Integer citationRank,
        @Hidden List<String> missing,
        @Hidden List<Warning> warnings) {

    public record Graded(String grade, String baseGrade, Map<String, BigDecimal> components) {}

    public record Cited(int citations, @Nullable Integer citationRank) {}

    @Shown
    @Inline
    @OmitNull
    public @Nullable Graded graded() {
        return grade == null || baseGrade == null ? null : new Graded(grade, baseGrade, components);
    }

    @Shown
    @Inline
    @OmitNull
    public @Nullable Cited cited() {
        return citations == null ? null : new Cited(citations, citationRank);
    }

    public static Result of(ForbesResult found) {
        return new Result(
                found.key(),
                found.name(),
                found.industry(),
                found.score(),
                found.rank(),
                found.industryRank(),
                found.grade().id(),
                found.baseGrade().id(),
                found.components(),
                null,
                null,
                found.missing(),
                found.warnings());
    }

    public static Result of(InfragreenResult found) {
        return new Result(
                found.key(),
                found.name(),
                found.industry(),
                found.score(),
                found.rank(),
                found.industryRank(),
                null,
                null,
                Map.of(),
                found.citations(),
                found.citationRank(),
                List.of(),
                Stream.concat(found.exclusions().stream(), found.warnings().stream())
                        .toList());
    }

    /** With an empty key, and no name if the key stood for it. */
    Result withoutKey() {
        String shown = name.equals(key) && SoleTraders.looksPersonal(name) ? "—" : name;
        return new Result(
                "",
                shown,
                industry,
                score,
                rank,
                industryRank,
                grade,
                baseGrade,
                components,
                citations,
                citationRank,
                missing,
                warnings);
    }

    Result published() {
        return new Result(
                key,
                name,
                industry,
                score,
                rank,
                industryRank,
                grade,
                baseGrade,
                components,
                citations,
                citationRank,
                List.of(),
                List.of());
    }
}
