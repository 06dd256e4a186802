package org.esgrating.register.rating;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.methodology.ReleasedEditions;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.scoring.scorecard.Edition;
import org.junit.jupiter.api.Test;

/** A proposal that was waiting while the product was upgraded to a later revision of its edition. */
class RevisionTest {

    private static final LocalDate TODAY = LocalDate.parse("2026-03-01");
    private static final Edition FIRST = ReleasedEditions.first(Nkr.METHOD);

    private static ProposalEvaluator under(Edition inForce) {
        return new ProposalEvaluator("region", new History(List.of()), new Editions() {
            @Override
            public Edition inForce(LocalDate date) {
                return inForce;
            }

            @Override
            public Edition withHash(String hash) {
                return hash.equals(FIRST.about().hash()) ? FIRST : inForce;
            }
        });
    }

    private final Entry proposed =
            under(FIRST).propose(Asks.nkr("ESG-II").date(TODAY).build(), TODAY).proposed();

    @Test
    void isRecordedAsItWasShownIfTheGradeIsTheSame() {
        Recording recording = under(Nkr.METHOD.builtIn()).approve(proposed).orElseThrow();

        assertThat(recording.proposed().assessment().editionHash())
                .isEqualTo(FIRST.about().hash());
    }

    @Test
    void isStaleIfTheRevisionGivesAnotherGrade() {
        Edition stricter = Nkr.METHOD.compile(
                Nkr.METHOD.builtIn().definition().replace("ESG-II, score: \"> 3.5\"", "ESG-II, score: \"> 4.2\""));

        assertThat(under(stricter).approve(proposed)).isEmpty();
    }
}
