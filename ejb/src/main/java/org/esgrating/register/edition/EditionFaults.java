package org.esgrating.register.edition;

import java.time.LocalDate;
import java.util.List;
import org.esgrating.register.approval.ApprovalFaults;
import org.esgrating.register.rating.LifecycleFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals of editions. Clients depend on the codes. */
final class EditionFaults {

    private EditionFaults() {}

    static Refusal noProposal(long id) {
        Text message = Text.of("Нет предложения о редакции с номером %s.", "There is no edition proposal %s.", id);
        return new Refusal(Refusal.Kind.NOT_FOUND, "proposal", LifecycleFaults.NOT_FOUND, message);
    }

    static Refusal noEdition(String methodology, String name, List<String> known) {
        Text message = Text.of(
                "У методологии %s нет редакции %s. Есть редакции: %s.",
                "The methodology %s has no edition %s. It has: %s.",
                methodology,
                Text.quoted(name),
                String.join(", ", known));
        return new Refusal(Refusal.Kind.NOT_FOUND, "edition", LifecycleFaults.NOT_FOUND, message);
    }

    static Fault nameTaken(String name) {
        Text message = Text.of(
                "Редакция %s уже существует или ожидает решения. Укажите новое имя в ключе edition.",
                "The edition %s already exists or awaits a decision. Give a new name in the key edition.", name);
        return new Fault("definition.edition", Codes.DUPLICATE, message);
    }

    static Fault inThePast(LocalDate given, LocalDate today) {
        Text message = Text.of(
                "Указана дата %s, но редакция не может вступить в силу задним числом: допускается дата не ранее %s.",
                "%s was given, but an edition cannot take effect in the past: it takes %s or later.", given, today);
        return new Fault("effectiveFrom", Codes.OUT_OF_RANGE, message);
    }

    static Fault firstDayPassed(LocalDate effectiveFrom) {
        Text message = Text.of(
                "Дата вступления в силу (%s) уже прошла. Отклоните предложение и подайте его с новой датой.",
                "Its first day, %s, has passed. Reject the proposal, and propose it with a new date.", effectiveFrom);
        return new Fault("effectiveFrom", ApprovalFaults.STALE, message);
    }
}
