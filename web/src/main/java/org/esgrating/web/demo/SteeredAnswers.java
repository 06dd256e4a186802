package org.esgrating.web.demo;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.question.Submission;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Edition;
import org.esgrating.scoring.scorecard.ScoreResult;
import org.esgrating.scoring.scorecard.Scorecard;

/** Changes a few answers of a questionnaire until the real calculation gives the grade that a story wants. */
final class SteeredAnswers {

    private final Edition edition;
    private final Scorecard scorecard;
    private final List<Question> questions;
    private final LocalDate date;
    private Submission best;
    private ScoreResult result;

    SteeredAnswers(Edition edition, String profile, List<Question> questions, Submission start, LocalDate date) {
        this.edition = edition;
        this.scorecard = edition.scorecard(profile);
        this.questions = new ArrayList<>(questions);
        this.date = date;
        this.best = start;
        this.result = scorecard.score(start, date, false);
    }

    /** The answers nearest to the grade that were found, each with the reason that a rating needs. */
    Submission towards(String grade, long seed) {
        int target = edition.scale().place(edition.scale().grade(grade).orElseThrow());
        Collections.shuffle(questions, new Random(seed));
        for (Question question : questions) {
            for (Value value : alternatives(question)) {
                if (place(result) != target) {
                    tryOut(question, value, target);
                }
            }
        }
        Map<String, String> reasons = new LinkedHashMap<>(best.reasons());
        result.warnings().stream()
                .filter(warning -> warning.code().equals(Codes.REASON_MISSING))
                .forEach(warning -> reasons.put(warning.id(), Stories.INVENTED));
        return new Submission(best.answers(), reasons, best.borrowed());
    }

    private List<Value> alternatives(Question question) {
        if (!best.answers().containsKey(question.id())) {
            return List.of();
        }
        return switch (question.type()) {
            case YES_NO -> List.of(Value.YES, Value.NO);
            case CHOICE -> question.optionIds().stream().map(Value::of).toList();
            default -> List.of();
        };
    }

    private void tryOut(Question question, Value value, int target) {
        Map<String, Value> answers = new LinkedHashMap<>(best.answers());
        answers.put(question.id(), value);
        Submission changed = new Submission(answers, best.reasons(), best.borrowed());
        ScoreResult tried;
        try {
            tried = scorecard.score(changed, date, false);
        } catch (Refusal contradictory) {
            return;
        }
        int wanted = Integer.signum(place(result) - target);
        int moved = requireNonNull(tried.score())
                .shown()
                .compareTo(requireNonNull(result.score()).shown());
        boolean overshoots = Integer.signum(place(tried) - target) == -wanted;
        if (moved == wanted
                && !overshoots
                && tried.warnings().size() <= result.warnings().size()) {
            best = changed;
            result = tried;
        }
    }

    private int place(ScoreResult scored) {
        return edition.scale().place(scored.grade());
    }
}
