package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/** A test of answers. Every test of an unanswered question fails, except {@link Answered}. */
public sealed interface Condition {

    boolean holds(Answers answers);

    Text describe();

    /** The tests of single inputs that it is made of. */
    List<Test> tests();

    /** The questions that it depends on, each once. */
    default List<Question> questions() {
        return tests().stream()
                .flatMap(test -> test.input().questions().stream())
                .distinct()
                .toList();
    }

    /** A condition on one input. */
    sealed interface Test extends Condition {
        Input input();

        @Override
        default List<Test> tests() {
            return List.of(this);
        }
    }

    /** The answer is one of these. */
    record OneOf(Question input, List<Value> values) implements Test {
        @Override
        public boolean holds(Answers answers) {
            Value answer = answers.value(input);
            return answer != null && values.contains(answer);
        }

        @Override
        public Text describe() {
            List<Text> named = values.stream().map(input::describe).toList();
            return Text.of("%s: %s", "%s: %s", input.label(), Text.join(Text.same(" / "), named));
        }
    }

    /** The number lies in the interval. */
    record Within(Input input, Interval interval) implements Test {
        @Override
        public boolean holds(Answers answers) {
            Rational number = input.numberIn(answers);
            return number != null && interval.contains(number);
        }

        @Override
        public Text describe() {
            return Text.of("%s: %s", "%s: %s", input.label(), interval.describe());
        }
    }

    /** The request gave an answer, or gave none. */
    record Answered(Question input, boolean given) implements Test {
        @Override
        public boolean holds(Answers answers) {
            return answers.isGiven(input) == given;
        }

        @Override
        public Text describe() {
            return given
                    ? Text.of("%s: есть ответ", "%s: answered", input.label())
                    : Text.of("%s: нет ответа", "%s: unanswered", input.label());
        }
    }

    /** Every part holds. With no parts, it always holds. */
    record All(List<Condition> parts) implements Condition {
        @Override
        public boolean holds(Answers answers) {
            for (Condition part : parts) {
                if (!part.holds(answers)) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public Text describe() {
            return join(new Text("; и ", "; and "), parts);
        }

        @Override
        public List<Test> tests() {
            return testsOf(parts);
        }
    }

    /** At least one part holds. */
    record Any(List<Condition> parts) implements Condition {
        @Override
        public boolean holds(Answers answers) {
            for (Condition part : parts) {
                if (part.holds(answers)) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public Text describe() {
            return join(new Text("; или ", "; or "), parts);
        }

        @Override
        public List<Test> tests() {
            return testsOf(parts);
        }
    }

    static List<Test> testsOf(List<Condition> conditions) {
        return conditions.stream().flatMap(each -> each.tests().stream()).toList();
    }

    private static Text join(Text separator, List<Condition> parts) {
        return Text.join(
                separator,
                parts.stream()
                        .map(part -> part instanceof Test ? part.describe() : Text.of("(%s)", "(%s)", part.describe()))
                        .toList());
    }
}
