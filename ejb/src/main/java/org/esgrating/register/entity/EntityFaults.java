package org.esgrating.register.entity;

import org.esgrating.access.Caller;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;

/** What can be wrong with an entity, other than the form of an identifier. */
public final class EntityFaults {

    public static final String NOT_FOUND = "not-found";
    public static final String ALREADY_REGISTERED = "already-registered";
    public static final String WRONG_PARENT = "wrong-parent";
    public static final String CHANGED = "entity-changed";
    public static final String KIND_IN_USE = "kind-in-use";

    private EntityFaults() {}

    /** The fault of a list that is longer than its limit. */
    public static Fault tooMany(String field, int given, int most) {
        return new Fault(
                field,
                Codes.OVER_LIMIT,
                Text.of(
                        "Элементов в списке: %s; допускается не более %s.",
                        "The list has %s {item|items}; at most %s are allowed.", given, most));
    }

    /** The fault of an id or identifier that no entity has. */
    public static Fault unknown(String field, String given) {
        return new Fault(
                field, NOT_FOUND, Text.of("В реестре нет объекта %s.", "The register has no entity %s.", given));
    }

    /** Turns away an account that is limited to given entities from what concerns the whole register. */
    public static void requireUnlimited(Caller caller) {
        if (caller.entityScope().isPresent()) {
            Text message = new Text(
                    "Учётной записи доступны только отдельные объекты, а для этой операции нужен доступ ко всему реестру.",
                    "The account is limited to given entities, but this takes access to the whole register.");
            throw new Refusal(Refusal.Kind.FORBIDDEN, "account", "forbidden", message);
        }
    }

    static Fault emptyName(String field, String given) {
        return new Fault(
                field,
                Codes.INVALID_TEXT,
                Text.of(
                        "В названии %s нет ничего, кроме кавычек и невидимых знаков.",
                        "The name %s has nothing but quotes and invisible characters.", Text.quoted(given)));
    }

    static Fault noIdentifier(String field, String given) {
        return new Fault(
                field,
                Scheme.INVALID_IDENTIFIER,
                Text.of(
                        "Указано %s, а допускается верный ИНН, ОГРН, УНП, ОКТМО или LEI.",
                        "%s was given, but it takes a valid INN, OGRN, UNP, OKTMO or LEI.", Text.quoted(given)));
    }

    static Fault registered(String field, Identifier identifier, Entities.Brief owner) {
        return new Fault(
                field,
                ALREADY_REGISTERED,
                Text.of(
                        "%s %s уже есть у объекта № %s, %s.",
                        "The %s %s already belongs to entity %s, %s.",
                        identifier.scheme().label(),
                        identifier.code(),
                        owner.id(),
                        Text.quoted(owner.name())));
    }

    static Fault repeated(String field, Identifier identifier, String firstPlace) {
        return new Fault(
                field,
                Codes.DUPLICATE,
                Text.of(
                        "%s %s уже встречался выше: %s. Каждый объект указывается один раз.",
                        "The %s %s was already given at %s. Each entity is listed once.",
                        identifier.scheme().label(),
                        identifier.code(),
                        UserText.excerpt(firstPlace)));
    }

    static Fault twoParents(String field) {
        return new Fault(
                field,
                Codes.CONTRADICTION,
                new Text(
                        "Указаны и parent, и parentIdentifier; допускается что-то одно.",
                        "Both parent and parentIdentifier were given; only one is allowed."));
    }

    static Fault parentKind(String field, EntityKind child, EntityKind parent) {
        return new Fault(
                field,
                WRONG_PARENT,
                Text.of(
                        "Объект вида «%s» не может входить в объект вида «%s». Город входит в город или регион, регион — в регион.",
                        "A %s cannot belong to a %s. A city belongs to a city or region, and a region to a region.",
                        child.label(),
                        parent.label()));
    }

    static Fault circle(String field) {
        return new Fault(
                field,
                WRONG_PARENT,
                new Text(
                        "Объект оказался бы вышестоящим для самого себя — напрямую или через другие объекты.",
                        "The entity would be its own parent, directly or through others."));
    }

    static Refusal changed(int given, int present) {
        Text message = Text.of(
                "Вы изменяли версию %s, а текущая версия объекта — %s. Откройте его заново.",
                "The amendment is of version %s, but the entity is at version %s. Read it again.", given, present);
        return new Refusal(Refusal.Kind.CONFLICT, "version", CHANGED, message);
    }

    static Fault kindInUse() {
        return new Fault(
                "kind",
                KIND_IN_USE,
                new Text(
                        "Вид можно изменить, только пока по объекту нет предложений и в него не входят другие объекты.",
                        "The kind can change only while the entity has no proposals and is the parent of no other."));
    }
}
