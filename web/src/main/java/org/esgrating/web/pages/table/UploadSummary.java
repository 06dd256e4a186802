package org.esgrating.web.pages.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.infragreen.InfragreenRanking.NearMatch;
import org.esgrating.report.QuestionLabels;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Questionnaire;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.table.read.Remark;
import org.esgrating.web.pages.grid.GridColumn;
import org.esgrating.web.pages.grid.GridRow;

/**
 * What is said of a table as a whole. It stays in memory, so each of its lists is cut short.
 *
 * @param suggestions companies that may be one
 * @param notices small print, such as the disclaimer
 */
public record UploadSummary(List<Text> warnings, List<Aside> asides, List<NearMatch> suggestions, List<Text> notices) {

    private static final int MOST = 200;

    public UploadSummary {
        warnings = shortened(warnings);
        if (suggestions.size() > MOST) {
            Text more = Text.of(
                    "Показаны первые %s {пара|пары|пар} похожих названий из %s.",
                    "The first %s of %s {pair|pairs} of similar names are shown.", MOST, suggestions.size());
            warnings = Stream.concat(Stream.of(more), warnings.stream()).toList();
        }
        suggestions = suggestions.stream().limit(MOST).toList();
    }

    /** A small table of sums beside the main one. */
    public record Aside(Text title, List<GridColumn> columns, List<GridRow> lines) {}

    static UploadSummary of(List<Remark> warnings, List<Text> notices) {
        return new UploadSummary(warnings.stream().map(Remark::message).toList(), List.of(), List.of(), notices);
    }

    /** Each message after the label of the question that it is about, unless it is about the whole score. */
    static List<Text> named(List<Warning> warnings, Questionnaire questionnaire) {
        return warnings.stream()
                .map(warning -> QuestionLabels.of(warning, questionnaire))
                .toList();
    }

    static List<Text> noticesOf(About methodology) {
        Text edition = Text.of(
                "%s, редакция %s. %s",
                "%s, edition %s. %s", methodology.name(), methodology.edition(), methodology.disclaimer());
        return methodology.caveat() == null ? List.of(edition) : List.of(edition, methodology.caveat());
    }

    static List<Text> shortened(List<Text> all) {
        List<Text> kept = new ArrayList<>(all.subList(0, Math.min(MOST, all.size())));
        if (all.size() > MOST) {
            kept.add(Text.of("Не показано замечаний: %s.", "Not shown: %s more.", all.size() - MOST));
        }
        return List.copyOf(kept);
    }
}
