package org.esgrating.register.entity;

import java.util.List;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;
import org.esgrating.scoring.Warning;

/** What a reader should know about whose ratings these are. Clients depend on the codes. */
public final class EntityWarnings {

    public static final String UNCONFIRMED = "identifier-unconfirmed";
    public static final String FORMER = "identifier-former";
    public static final String DUPLICATE = "duplicate-entity";
    public static final String NAMESAKE = "namesake";

    private EntityWarnings() {}

    public static Warning unconfirmed(Identifier identifier) {
        return about(
                identifier,
                UNCONFIRMED,
                Text.of(
                        "%s %s указан у объекта недавно и ещё не подтверждён членом комитета, поэтому рейтинги по нему не выдаются.",
                        "The %s %s is new to this entity and no committee member has confirmed it yet, so it gives no ratings.",
                        identifier.scheme().label(),
                        identifier.code()));
    }

    /** Of an identifier that was taken from its entity, and that no other has. */
    public static Warning former(Identifier identifier) {
        return about(
                identifier,
                FORMER,
                Text.of(
                        "%s %s у объекта изменён или удалён. Пока член комитета не подтвердил это, рейтинги выдаются по прежнему коду.",
                        "The entity's %s %s has been changed or removed. It gives the ratings until a committee member confirms that.",
                        identifier.scheme().label(),
                        identifier.code()));
    }

    /** Of an identifier that was taken from one entity and given to another. */
    public static Warning moved(Identifier identifier, Entities.Brief from) {
        return about(
                identifier,
                FORMER,
                Text.of(
                        "%s %s был утверждён для другого объекта (№ %s, %s), и член комитета ещё не подтвердил перенос. Проверьте и его рейтинги.",
                        "The %s %s was approved for another entity (%s, %s), and no committee member has confirmed the move yet. Check its ratings too.",
                        identifier.scheme().label(),
                        identifier.code(),
                        from.id(),
                        Text.quoted(from.name())));
    }

    public static Warning duplicate(long duplicate, Entities.Brief original) {
        Text message = Text.of(
                "Объект № %s признан дубликатом объекта № %s, %s. По идентификаторам обоих выдаются рейтинги основного объекта.",
                "Entity %s is a duplicate of entity %s, %s. The identifiers of both give the ratings of the original.",
                duplicate,
                original.id(),
                Text.quoted(original.name()));
        return new Warning("entity", DUPLICATE, message);
    }

    static Warning namesake(String field, Entities.Brief other) {
        Text message = Text.of(
                "Такое название уже есть у объекта № %s, %s. Если это один и тот же объект, предложите признать один из них дубликатом.",
                "Entity %s, %s, has the same name. If they are one and the same, propose marking one of them as a duplicate.",
                other.id(),
                Text.quoted(other.name()));
        return new Warning(field, NAMESAKE, message);
    }

    static Warning repeatedName(String field, String name, String firstPlace) {
        Text message = Text.of(
                "Название %s уже встречалось выше: %s. Проверьте, не один ли это объект.",
                "The name %s was already given at %s. Check that they are not one and the same.",
                Text.quoted(name),
                UserText.excerpt(firstPlace));
        return new Warning(field, NAMESAKE, message);
    }

    static List<Warning> of(IdentifierChange change) {
        return Stream.concat(
                        Stream.ofNullable(change.present())
                                .map(code -> unconfirmed(new Identifier(change.scheme(), code))),
                        Stream.ofNullable(change.confirmed())
                                .map(code -> former(new Identifier(change.scheme(), code))))
                .toList();
    }

    private static Warning about(Identifier identifier, String code, Text message) {
        return new Warning(identifier.scheme().id(), code, message);
    }
}
