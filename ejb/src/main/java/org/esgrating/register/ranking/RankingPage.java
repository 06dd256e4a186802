package org.esgrating.register.ranking;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.view.Doc;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;

@SchemaName("PublishedRanking")
@Doc("A ranking with some of its results, best first.")
public record RankingPage(
        @Inline Ranking ranking, @Shown("results") List<Line> lines) {

    @Doc("A ranking as staff see it: each result has its unanswered questions and its warnings.")
    public record ProposedRanking(@Inline Ranking ranking, List<ProposedLine> results) {}

    public record ProposedLine(@Inline Line line, List<String> missing, List<Warning> warnings) {}

    public ProposedRanking withWarnings() {
        return new ProposedRanking(
                ranking,
                lines.stream()
                        .map(line -> new ProposedLine(
                                line, line.result().missing(), line.result().warnings()))
                        .toList());
    }
}
