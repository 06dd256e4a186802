package org.esgrating.web.demo;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.web.demo.Story.Step;

/** The invented ratings. Between them they show each state that a rating can be in. */
final class Stories {

    static final String INVENTED = "Вымышленный пример / Invented example";
    static final String BORROWER = "borrower";

    private Stories() {}

    static List<Story> bik() {
        return List.of(
                of(
                        Cast.SPLAV,
                        "bik",
                        "industrial",
                        rate(36, "BB.esg"),
                        rate(25, "BBB.esg"),
                        outlook(19, "positive"),
                        rate(14, "A.esg"),
                        rate(3, "A.esg")),
                of(Cast.LESOGORYE, "bik", "region", rate(27, "BBB.esg"), rate(16, "BBB.esg"), rate(5, "A.esg")),
                // Its term ends within a month.
                of(Cast.YASNOBOR, "bik", "city", rate(22, "BB.esg"), rate(11, "BBB.esg")),
                // It has expired.
                of(Cast.PROKAT, "bik", "industrial", rate(28, "BB.esg"), rate(17, "B.esg")),
                of(Cast.LYUTIK, "bik", "financial", rate(29, "A.esg"), rate(18, "AA.esg"), rate(7, "AA.esg")),
                of(Cast.BAYT, "bik", "office", rate(20, "BBB.esg"), rate(9, "BBB.esg"), rate(0, "A.esg")),
                of(Cast.LAVKA, "bik", "non-polluting", rate(15, "BBB.esg"), rate(4, "BB.esg"), outlook(2, "negative")),
                of(Cast.TIKHOVODSK, "bik", "city", rate(0, "BB.esg")));
    }

    static List<Story> expertRa() {
        Submission incident = new Submission(
                Map.of("trigger", Value.of("responsibility-open")), Map.of("trigger", INVENTED), Map.of());
        Step watch = new Step(1, "rate", null, request -> request.answers(null, incident));
        Step withdrawal = new Step(6, "withdraw", null, request -> request.ground("contract-ended", null));
        return List.of(
                of(
                        Cast.SPLAV,
                        "expert-ra",
                        "non-financial",
                        rate(30, "ESG-III"),
                        rate(19, "ESG-II"),
                        rate(8, "ESG-II")),
                of(Cast.KHIMVOLNA, "expert-ra", "non-financial", rate(17, "ESG-III"), rate(6, "ESG-III"), watch),
                of(Cast.LYUTIK, "expert-ra", "bank", rate(24, "ESG-II"), rate(13, "ESG-II"), rate(2, "ESG-I")),
                of(Cast.CHABRETS, "expert-ra", "bank", rate(21, "ESG-III"), rate(10, "ESG-IV"), outlook(0, "positive")),
                of(Cast.OBEREG, "expert-ra", "other-financial", rate(23, "ESG-III"), rate(12, "ESG-III"), withdrawal));
    }

    static List<Story> nkr(LocalDate today) {
        Step suspension = new Step(2, "suspend", null, request -> request.incident(today.minusMonths(3), false));
        return List.of(
                of(
                        Cast.RUDNY,
                        "nkr",
                        "non-financial",
                        rate(27, "ESG-III"),
                        rate(16, "ESG-II"),
                        rate(5, "ESG-II"),
                        suspension),
                of(Cast.REYS, "nkr", "non-financial", rate(20, "ESG-II"), rate(9, "ESG-III")),
                of(Cast.TEPLO, "nkr", "non-financial", rate(18, "ESG-IV"), rate(7, "ESG-III"), rate(0, "ESG-II")),
                of(Cast.CHABRETS, "nkr", "financial", rate(14, "ESG-III"), rate(3, "ESG-III")),
                of(Cast.STEPNOY, "nkr", "government", rate(26, "ESG-III"), rate(15, "ESG-III"), rate(4, "ESG-II")));
    }

    static List<Story> borrower() {
        return List.of(
                of(Cast.LAVKA, BORROWER, "company", rate(13, "C"), rate(2, "B")),
                of(Cast.REYS, BORROWER, "company", rate(5, "B")),
                of(Cast.BAYT, BORROWER, "company", rate(3, "A")));
    }

    private static Story of(Cast entity, String methodology, String profile, Step... steps) {
        return new Story(entity, methodology, profile, List.of(steps));
    }

    private static Step rate(int monthsAgo, String grade) {
        return new Step(monthsAgo, "rate", grade, request -> request.outlook("stable"));
    }

    private static Step outlook(int monthsAgo, String outlook) {
        return new Step(monthsAgo, "outlook", null, request -> request.outlook(outlook));
    }
}
