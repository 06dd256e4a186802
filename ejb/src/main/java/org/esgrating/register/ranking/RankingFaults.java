package org.esgrating.register.ranking;

import java.util.List;
import java.util.Optional;
import org.esgrating.register.approval.ApprovalFaults;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.Warning;

/** The refusals of rankings. Clients depend on the codes. */
final class RankingFaults {

    private static final int FIRST_YEAR = 2000;

    private RankingFaults() {}

    static Optional<Fault> ofYear(int year, int present) {
        Text message = Text.of(
                "Указан год %s, а допускается от %s до %s.",
                "The year %s was given, but it takes %s to %s.", year, FIRST_YEAR, present);
        return year < FIRST_YEAR || year > present
                ? Optional.of(new Fault("year", Codes.OUT_OF_RANGE, message))
                : Optional.empty();
    }

    static Refusal notFound(long id) {
        Text message = Text.of("В реестре нет рэнкинга № %s.", "The register has no ranking %s.", id);
        return new Refusal(Refusal.Kind.NOT_FOUND, "ranking", LifecycleFaults.NOT_FOUND, message);
    }

    static Refusal notPublished(String methodology, int year) {
        Text message = Text.of(
                "Рэнкинг %s за %s год не опубликован.", "No %s ranking is published for %s.", methodology, year);
        return new Refusal(Refusal.Kind.NOT_FOUND, "ranking", LifecycleFaults.NOT_FOUND, message);
    }

    static Refusal empty() {
        Text message = new Text("В рэнкинге нет ни одной компании.", "The ranking has no company.");
        return new Refusal(Refusal.Kind.INVALID, "input", Codes.REQUIRED, message);
    }

    static Refusal alreadyPublished(int year, long published) {
        Text message = Text.of(
                "За %s год уже опубликован рэнкинг № %s. Чтобы заменить его, укажите обоснование (reason).",
                "For %s, ranking %s is already published. To replace it, give a reason.", year, published);
        return new Refusal(Refusal.Kind.CONFLICT, "reason", "already-published", message);
    }

    static List<Fault> overtaken(long year) {
        return ApprovalFaults.stale(Text.of(
                "После подачи предложения опубликован другой рэнкинг за %s год. Подайте предложение заново.",
                "Since this was proposed, another ranking has been published for %s. Propose it again.", year));
    }

    static Warning nobodyRanked(long companies) {
        Text message = Text.of(
                "Ни одна компания не получила места: условиям рэнкинга не отвечает никто из перечисленных (всего %s).",
                "Nobody is ranked: of the companies listed (%s in all), none meets the ranking's conditions.",
                companies);
        return new Warning("results", "nobody-ranked", message);
    }
}
