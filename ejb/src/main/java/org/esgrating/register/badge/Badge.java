package org.esgrating.register.badge;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.esgrating.register.action.PublishedRating;
import org.esgrating.register.rating.Ground;
import org.esgrating.register.rating.Qualifications;
import org.esgrating.register.rating.RatingState;
import org.esgrating.register.rating.Status;
import org.esgrating.report.Figures;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Coverage;
import org.esgrating.scoring.scorecard.About;
import org.jspecify.annotations.Nullable;

/**
 * Today's rating in the words of a badge or a card, which only lay them out.
 *
 * @param grade a dash unless the rating is active: a picture is read at a glance, and a lapsed grade would pass for a live one
 * @param standing what stands beside the grade: that it is lapsed or qualified, and its outlook
 * @param notes what qualifies the grade, in full
 */
public record Badge(
        long entityId,
        String entity,
        Text methodology,
        Look look,
        String grade,
        List<Text> standing,
        Text validity,
        List<Text> notes,
        Text disclaimer) {

    /** For a picture, which has the whole {@link #disclaimer} only as its description. */
    public static final Text SHORT_DISCLAIMER = new Text(
            "Независимый расчёт: издатель методологии этот рейтинг не присваивал и не подтверждал. Это не кредитный рейтинг. Допущения и оговорки приведены в реестре.",
            "An independent calculation, neither assigned nor confirmed by the methodology's publisher. Not a credit rating. The register gives its assumptions and caveats.");

    private static final String NO_GRADE = "—";

    /** Only an active rating with nothing to qualify it is plain. */
    public enum Look {
        PLAIN,
        QUALIFIED,
        LAPSED
    }

    /** @param rating complete with its disclaimer and qualifications; null if there is none */
    public static Badge of(
            long entityId, String entity, About about, @Nullable PublishedRating rating, LocalDate today) {
        Text methodology = Text.of("По методологии: %s", "Methodology: %s", about.publisher());
        Text checked = Text.of("Данные на %s.", "As of %s.", Figures.date(today));
        if (rating == null) {
            return new Badge(
                    entityId,
                    entity,
                    methodology,
                    Look.LAPSED,
                    NO_GRADE,
                    List.of(new Text("Рейтинга нет", "Not rated")),
                    checked,
                    List.of(),
                    about.smallPrint());
        }
        RatingState state = rating.state();
        Qualifications qualifications = requireNonNull(rating.qualifications());
        boolean active = state.status() == Status.ACTIVE;
        List<Text> notes = state.isLive() ? qualifications.notes() : List.of();
        return new Badge(
                entityId,
                entity,
                methodology,
                !active ? Look.LAPSED : notes.isEmpty() ? Look.PLAIN : Look.QUALIFIED,
                active ? state.lastGrade() : NO_GRADE,
                active ? ofActive(state, qualifications) : List.of(ofLapsed(state)),
                validity(state, rating.actionDate()).then(Text.same(" ")).then(checked),
                notes,
                requireNonNull(rating.disclaimer()));
    }

    private static List<Text> ofActive(RatingState state, Qualifications qualifications) {
        List<Text> lines = new ArrayList<>();
        if (!qualifications.incidents().isEmpty()) {
            lines.add(new Text("Есть негативное событие", "An incident stands"));
        }
        Coverage coverage = qualifications.coverage();
        if (coverage != null && !coverage.isComplete()) {
            lines.add(coverage.describe());
        }
        if (!qualifications.notes().isEmpty()) {
            lines.add(0, new Text("С оговорками", "With qualifications"));
        }
        if (state.outlook() != null) {
            lines.add(Text.of("Прогноз: %s", "Outlook: %s", state.outlook().label()));
        }
        return lines.isEmpty() ? List.of(new Text("Рейтинг действует", "Active")) : List.copyOf(lines);
    }

    private static Text ofLapsed(RatingState state) {
        if (state.isLive()) {
            return new Text("Рейтинг приостановлен", "Suspended");
        }
        return state.withdrawalGround() == Ground.EXPIRED
                ? new Text("Срок действия истёк", "Expired")
                : new Text("Рейтинг отозван", "Withdrawn");
    }

    private static Text validity(RatingState state, LocalDate lastAction) {
        Text end = Figures.date(state.validUntil());
        if (state.status() == Status.ACTIVE) {
            return Text.of("Действует до %s.", "Valid until %s.", end);
        }
        return state.withdrawalGround() == Ground.EXPIRED
                ? Text.of("Действовал до %s.", "Was valid until %s.", end)
                : Text.of("Не действует с %s.", "Not valid since %s.", Figures.date(lastAction));
    }
}
