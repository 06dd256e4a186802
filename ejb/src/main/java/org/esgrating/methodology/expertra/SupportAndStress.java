package org.esgrating.methodology.expertra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.definition.ProfileDefinition;
import org.esgrating.scoring.definition.YamlNode;
import org.esgrating.scoring.question.AnswerType;
import org.esgrating.scoring.question.Answers;
import org.esgrating.scoring.question.Group;
import org.esgrating.scoring.question.Question;
import org.esgrating.scoring.scorecard.Grading;
import org.jspecify.annotations.Nullable;

/**
 * Moves the grade by support less stress, in one step. Stress factors add up, but those with one cause count once, at
 * their largest. §III.10 and §III.11.
 */
final class SupportAndStress {

    private static final List<String> STRESS_IDS =
            List.of("stress.incidents", "stress.environmental-law", "stress.social-law", "stress.other");
    private static final Pattern SPACES = Pattern.compile("(?U)\\s+");
    // §III.3 allows no more than these, so anything stronger rests on ERA-10.
    private static final int UNDISPUTED_SUPPORT = 1;
    private static final int UNDISPUTED_STRESS = 2;

    private record Stress(Question strength, Question cause) {}

    private final Group group;
    private final Question support;
    private final List<Stress> stresses = new ArrayList<>();
    private final Map<String, Integer> gradesByStrength = new HashMap<>();
    private final String widerRanges;
    private final String netting;

    SupportAndStress(ProfileDefinition definition) {
        group = definition.group("support-and-stress");
        support = strength(definition, "support");
        for (String id : STRESS_IDS) {
            stresses.add(new Stress(strength(definition, id), definition.question(id + ".cause", AnswerType.TEXT)));
        }
        widerRanges = definition.ruling("ERA-10");
        netting = definition.ruling("ERA-11");
    }

    void apply(Grading grading, Answers answers) {
        int up = grades(support, answers);
        int down = countedStress(answers);
        List<String> rulings = new ArrayList<>();
        if (up > UNDISPUTED_SUPPORT
                || stresses.stream().anyMatch(stress -> grades(stress.strength, answers) > UNDISPUTED_STRESS)) {
            rulings.add(widerRanges);
        }
        if (up > 0 && down > 0) {
            rulings.add(netting);
        }
        grading.move(group, up - down, rulings, () -> explain(up, down, answers));
    }

    private int countedStress(Answers answers) {
        int total = 0;
        Map<String, Integer> largestByCause = new HashMap<>();
        for (Stress stress : stresses) {
            int grades = grades(stress.strength, answers);
            String cause = comparable(answers.word(stress.cause));
            if (cause.isEmpty()) {
                total += grades;
            } else {
                largestByCause.merge(cause, grades, Math::max);
            }
        }
        return total
                + largestByCause.values().stream().mapToInt(Integer::intValue).sum();
    }

    private Text explain(int up, int down, Answers answers) {
        Text net = Text.of(
                "Сдвиг в ступенях, в пределах шкалы: поддержка %s − стресс-факторы %s = %s",
                "Grades moved, within the scale: support %s − stress %s = %s", up, down, up - down);
        int listed = stresses.stream()
                .mapToInt(stress -> grades(stress.strength, answers))
                .sum();
        return listed == down
                ? net
                : net.then(new Text(
                        ". Из стресс-факторов с одной причиной учтён самый сильный",
                        ". Of stress factors with one cause, only the strongest counts"));
    }

    private int grades(Question strength, Answers answers) {
        return gradesByStrength.getOrDefault(answers.word(strength), 0);
    }

    /** Looks the question up, and notes how many grades each of its options is worth. */
    private Question strength(ProfileDefinition definition, String id) {
        Question question = definition.question(id, AnswerType.CHOICE);
        YamlNode grades = definition.parameter("grades-by-strength");
        question.optionIds()
                .forEach(option ->
                        gradesByStrength.put(option, grades.get(option).whole()));
        return question;
    }

    private static String comparable(@Nullable String cause) {
        return cause == null
                ? ""
                : SPACES.matcher(cause).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
