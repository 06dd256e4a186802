package org.esgrating.web.pages.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.bik.Bik;
import org.esgrating.methodology.expertra.ExpertRa;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.request.Bodies;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreRequest;
import org.esgrating.web.request.RequestReader;
import org.esgrating.web.request.ScoreRequests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultViewTest {

    private static final LocalDate DAY = LocalDate.parse("2026-03-01");

    @ParameterizedTest
    @CsvSource({
        "bik-region,0",
        "bik-industrial,0",
        "expert-ra-bank,-1",
        "expert-ra-non-financial,-1",
        "nkr-government,1",
        "nkr-financial,1"
    })
    void thePointsShownAddUpToTheScoreShown(String example, int bottomOfScale) throws IOException {
        PointsChart chart = view(example).getChart();

        assertThat(chart.start()).isEqualByComparingTo(BigDecimal.valueOf(bottomOfScale));
        assertThat(chart.components().stream()
                        .flatMap(part -> Stream.concat(
                                part.bars().stream().map(PointsChart.Bar::shown),
                                part.limits().stream().map(PointsChart.Limit::shown)))
                        .reduce(chart.start(), BigDecimal::add))
                .isEqualByComparingTo(chart.score());
    }

    @Test
    void everyGradeOfAScaleHasItsOwnColour() throws IOException {
        for (String example : List.of("bik-region", "expert-ra-bank", "nkr-government")) {
            ResultView view = view(example);
            assertThat(view.edition().scale().scored().stream().map(view::tone))
                    .doesNotHaveDuplicates()
                    .startsWith("tone-0")
                    .endsWith("tone-8");
        }
    }

    @Test
    void aMessageNamesQuestionsByTheirLabels() throws IOException {
        ResultView view = view("bik-region");
        Text label = view.questions(List.of("s.life.years")).get(0).label();

        assertThat(view.labelled(new Warning("score", "doubt", Text.same("See s.life.years. Not x.y or 1.5.")))
                        .en())
                .isEqualTo("See “" + label.en() + "”. Not x.y or 1.5.");
        assertThat(view.labelled(new Warning("s.life.years", "ignored", Text.same("It is ignored.")))
                        .en())
                .isEqualTo(label.en() + ": It is ignored.");
    }

    private static ResultView view(String example) throws IOException {
        Edition edition = (example.startsWith("bik")
                        ? Bik.METHOD
                        : example.startsWith("nkr") ? Nkr.METHOD : ExpertRa.METHOD)
                .builtIn();
        try (InputStream json = Files.newInputStream(Path.of("../examples", example + ".json"))) {
            ScoreRequest request = ScoreRequests.read(new RequestReader().json(json, Bodies.SMALL));
            return ResultView.stored(edition.score(request, DAY, true), edition);
        }
    }
}
