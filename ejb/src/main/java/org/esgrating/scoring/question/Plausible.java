package org.esgrating.scoring.question;

import java.util.List;
import java.util.Optional;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Interval;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;

/**
 * The figures that a real subject can have. One outside them is scored as given, with a warning.
 *
 * @param orZero whether 0 is plausible too, as for a share that is either nil or well above 1%
 */
public record Plausible(Interval range, boolean orZero) {

    private static final Rational THOUSAND = Rational.of(1000);
    private static final Rational MILLION = Rational.of(1_000_000);
    private static final Text CHECK =
            new Text("Проверьте число и единицу измерения.", "Check the figure and its unit.");

    public boolean contains(Rational number) {
        return range.contains(number) || (orZero && number.signum() == 0);
    }

    public Text describe() {
        return orZero ? Text.of("0 или %s", "0 or %s", range.describe()) : range.describe();
    }

    Warning warning(Question question, Rational given) {
        Text unit = question.unit() == null ? Text.same("") : Text.of(" (%s)", " (%s)", question.unit());
        Text message = Text.of(
                "«%s»: значение %s маловероятно, обычно оно %s%s. %s В расчёт оно взято как указано.",
                "%s: %s is hardly possible; it is usually %s%s. %s It was scored as given.",
                question.label(),
                given,
                describe(),
                unit,
                likelyCause(question, given));
        return new Warning(question.id(), Codes.IMPLAUSIBLE, message);
    }

    private Text likelyCause(Question question, Rational given) {
        if (given.signum() == 0) {
            return new Text(
                    "Возможно, ноль стоит вместо отсутствующих данных: тогда оставьте ответ пустым.",
                    "A zero may stand for no data: if so, leave the answer empty.");
        }
        boolean percent = question.unit() != null && question.unit().en().startsWith("%");
        return given.isBelow(range.hold(given)) && given.signum() > 0
                ? whyTooSmall(given, percent)
                : whyTooLarge(question, given, percent);
    }

    private Text whyTooSmall(Rational given, boolean percent) {
        if (percent) {
            return suggest(
                            given.times(Rational.HUNDRED),
                            "указана доля единицы, а не проценты",
                            "It may be a fraction in place of a percentage")
                    .orElse(CHECK);
        }
        return suggest(given.times(THOUSAND), "число указано в тысячах", "It may be in thousands")
                .or(() -> suggest(given.times(MILLION), "число указано в миллионах", "It may be in millions"))
                .orElse(CHECK);
    }

    private Text whyTooLarge(Question question, Rational given, boolean percent) {
        Optional<Text> cause = Optional.empty();
        if (percent && range.contains(Rational.of(-1)) && given.isAbove(Rational.of(50))) {
            cause = suggest(
                    given.minus(Rational.HUNDRED),
                    "указан индекс к базе 100, а не прирост",
                    "It may be an index on a base of 100 in place of a change");
        }
        if (question.unit() == null && question.type() == AnswerType.NUMBER && !range.contains(Rational.of(20))) {
            cause = suggest(
                    given.dividedBy(Rational.HUNDRED),
                    "указаны проценты, а не доля",
                    "It may be a percentage in place of a ratio");
        }
        // A comma is lost before one or two decimals; three would as well be a smaller unit.
        if (given.isWhole() && question.type() == AnswerType.NUMBER) {
            for (Rational shift : List.of(Rational.of(10), Rational.HUNDRED)) {
                cause = cause.or(
                        () -> suggest(given.dividedBy(shift), "потеряна запятая", "The decimal point may be lost"));
            }
        }
        return cause.or(() -> suggest(
                        given.dividedBy(THOUSAND),
                        "единица измерения в тысячу раз меньше нужной",
                        "It may be in a unit a thousand times smaller"))
                .orElse(CHECK);
    }

    private Optional<Text> suggest(Rational meant, String ru, String en) {
        return range.contains(meant)
                ? Optional.of(Text.of(
                        "Возможно, %s: тогда верное значение — %s.",
                        "%s: the figure meant would be %s.", new Text(ru, en), meant))
                : Optional.empty();
    }
}
