package org.esgrating.register.entity;

import java.util.List;
import org.esgrating.register.approval.ApprovalFaults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The refusals of proposals about entities. Clients depend on the codes. */
public final class EntityProposalFaults {

    private static final String ORIGINAL = "original";
    private static final String NOT_THE_SAME = "not-the-same-entity";

    private EntityProposalFaults() {}

    /** The fault of a duplicate where only an original will do. */
    public static Fault isDuplicate(String field, long id, long original) {
        Text message = Text.of(
                "Объект № %s признан дубликатом объекта № %s. Укажите основной объект.",
                "Entity %s is a duplicate of entity %s. Name the original.", id, original);
        return new Fault(field, EntityWarnings.DUPLICATE, message);
    }

    /** The staleness of any proposal whose entity is no longer the one that it was made for. */
    public static List<Fault> identityChanged() {
        return ApprovalFaults.stale(new Text(
                "После подачи предложения изменились название или идентификаторы объекта. Подайте предложение заново.",
                "Since this was proposed, the entity's name or identifiers have changed. Propose it again."));
    }

    static Refusal notFound(long id) {
        Text message = Text.of("Нет предложения об объекте с номером %s.", "There is no entity proposal %s.", id);
        return new Refusal(Refusal.Kind.NOT_FOUND, "proposal", EntityFaults.NOT_FOUND, message);
    }

    static Fault originalNotTaken() {
        Text message = new Text(
                "Поле original допускается только при type: duplicate.",
                "The field original is only for type: duplicate.");
        return new Fault(ORIGINAL, Codes.CONTRADICTION, message);
    }

    static Fault itself() {
        Text message = new Text(
                "Объект не может быть дубликатом самого себя. Укажите другой объект.",
                "An entity cannot be a duplicate of itself. Name another entity.");
        return new Fault(ORIGINAL, Codes.CONTRADICTION, message);
    }

    static Fault nothingToConfirm() {
        Text message = new Text(
                "У объекта нет неподтверждённых идентификаторов.", "The entity has no unconfirmed identifiers.");
        return new Fault("entity", "nothing-to-confirm", message);
    }

    static Fault notDuplicate() {
        Text message = new Text("Объект не отмечен как дубликат.", "The entity is not marked as a duplicate.");
        return new Fault("entity", "not-a-duplicate", message);
    }

    static Fault hasDuplicates(long duplicate) {
        Text message = Text.of(
                "У объекта есть свой дубликат, № %s. Сначала снимите с него отметку о дубликате или сделайте основным этот объект.",
                "The entity has a duplicate of its own, entity %s. Unmark that first, or make this entity the original.",
                duplicate);
        return new Fault("entity", "has-duplicates", message);
    }

    static Fault otherKind(EntityKind own, EntityKind original) {
        Text message = Text.of(
                "Объекты разного вида: %s и %s. Дубликат должен быть того же вида.",
                "One is a %s and the other a %s. A duplicate must be of the same kind.", own.label(), original.label());
        return new Fault(ORIGINAL, NOT_THE_SAME, message);
    }

    static Fault otherIdentifier(Scheme scheme) {
        Text message = Text.of(
                "У объектов разные %s, а значит, это разные лица. Если один из кодов ошибочен, сначала исправьте его.",
                "Each has its own %s, so they are not the same. If one of the codes is wrong, amend it first.",
                scheme.label());
        return new Fault(ORIGINAL, NOT_THE_SAME, message);
    }

    static Fault liveRating(String methodology) {
        Text message = Text.of(
                "У объекта есть неотозванный рейтинг по методологии %s, а у дубликата своих рейтингов быть не может."
                        + " Сначала отзовите его или сделайте основным этот объект.",
                "The entity has a live rating under %s, and a duplicate can hold none."
                        + " Withdraw it first, or make this entity the original.",
                methodology);
        return new Fault("entity", "live-rating", message);
    }
}
