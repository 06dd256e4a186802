package org.esgrating.register.rating;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.esgrating.methodology.Requests;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;

/** Requests about invented subjects, whose grades follow from the methodologies' tables. */
public final class Asks {

    public static final List<String> FIVE_GRADES = List.of("ESG-I", "ESG-II", "ESG-III", "ESG-IV", "ESG-V");

    private static final String THREES = "e.spending=restoration e.green-procurement=yes s.access=equal"
            + " s.invests-in-infrastructure=yes g.compliance=compliant g.digital-services=yes";
    private static final String FOURS = THREES + " e.heating=0.5 e.greening=0.5 s.demography=1 g.disclosure=1";
    // E, S and G all come to 5, 4, 3, 2 and 1.
    private static final List<String> NKR_REGION = List.of(
            FOURS + " e.clean-transport=0.5 e.waste-sorting=0.5 s.accessibility=0.5 s.human-potential=0.5"
                    + " g.lean-structure=1",
            FOURS,
            THREES,
            THREES + " e.emergency-failure=-1 s.conflicts=-1 g.compliance=minor-breaches g.digital-services=no",
            "e.spending=emergencies-only e.green-procurement=no s.access=many-lack s.invests-in-infrastructure=no"
                    + " g.compliance=serious-breaches g.digital-services=no");

    // The first worked case scores 0.871841, which is ESG-I; stress takes it down.
    private static final Map<String, Value> EXPERT_RA_COMPANY =
            Requests.answers(Requests.cases("expert-ra").get(0).getJsonObject("request"));
    private static final List<String> STRESS = List.of(
            "",
            "stress.other=moderate",
            "stress.other=strong",
            "stress.social-law=very-strong",
            "stress.social-law=very-strong stress.other=moderate");

    private Asks() {}

    /** Rates a region under NKR at one of the five grades. */
    public static ActionRequest.Builder nkr(String grade) {
        return ActionRequest.builder("rate").answers("government", nkrAnswers(grade));
    }

    public static Submission nkrAnswers(String grade) {
        return reasoned(Requests.answers(NKR_REGION.get(FIVE_GRADES.indexOf(grade))));
    }

    /** Rates a company under Expert RA at one of the five grades. */
    public static ActionRequest.Builder expertRa(String grade) {
        Map<String, Value> answers = new LinkedHashMap<>(EXPERT_RA_COMPANY);
        answers.putAll(Requests.answers(STRESS.get(FIVE_GRADES.indexOf(grade))));
        return ActionRequest.builder("rate").answers("non-financial", reasoned(answers));
    }

    /** Rates an office under BIK. With nothing else answered its score gives CC.esg. */
    public static ActionRequest.Builder bik(String answers) {
        return rate("office", "e.strategy.level=weak " + answers);
    }

    public static ActionRequest.Builder rate(String profile, String answers) {
        return ActionRequest.builder("rate").answers(profile, reasoned(Requests.answers(answers)));
    }

    public static ActionRequest.Builder trigger(String answers) {
        return rate(null, answers);
    }

    public static ActionRequest.Builder outlook(String outlook) {
        return explained("outlook").outlook(outlook);
    }

    public static ActionRequest.Builder suspend(String incident, boolean governanceFailure) {
        return explained("suspend").incident(LocalDate.parse(incident), governanceFailure);
    }

    public static ActionRequest.Builder reinstate() {
        return explained("reinstate");
    }

    public static ActionRequest.Builder reinstate(String grade) {
        return reinstate().answers("government", nkrAnswers(grade));
    }

    public static ActionRequest.Builder withdraw(String ground) {
        return explained("withdraw").ground(ground, null);
    }

    public static ActionRequest.Builder replace(long action, ActionRequest.Builder replacement) {
        return explained("correct").correction(action, replacement.build(), false);
    }

    public static ActionRequest.Builder annul(long action) {
        return explained("correct").correction(action, null, true);
    }

    public static Submission reasoned(Map<String, Value> answers) {
        Map<String, String> reasons = new LinkedHashMap<>();
        answers.keySet().forEach(id -> reasons.put(id, "Invented reason"));
        return new Submission(answers, reasons, Map.of());
    }

    /** The kind of the refusal, then the id and code of each fault, such as {@code "INVALID date:out-of-range"}. */
    public static String refusalOf(Runnable attempt) {
        try {
            attempt.run();
            return "accepted";
        } catch (Refusal refusal) {
            return refusal.kind() + " "
                    + refusal.faults().stream()
                            .map(fault -> fault.id() + ":" + fault.code())
                            .collect(Collectors.joining(" "));
        }
    }

    /** A state in a few words, such as {@code "active ESG-II stable until 2026-03-15"}. */
    public static String describe(RatingState state) {
        return Stream.of(
                        state.status().id(),
                        Coded.idOf(state.withdrawalGround()),
                        state.lastGrade(),
                        Coded.idOf(state.outlook()),
                        "until " + state.validUntil())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
    }

    private static ActionRequest.Builder explained(String action) {
        return ActionRequest.builder(action).reason("Invented reason");
    }
}
