package org.esgrating.access;

import java.util.Optional;
import java.util.Set;
import org.esgrating.journal.Actor;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;

/** The account behind the present call. */
public interface Caller extends Actor {

    boolean hasRole(String role);

    /** The entities that the account is limited to; empty if it is not limited. */
    Optional<Set<Long>> entityScope();

    /** Whether it is no account, but someone who reads the public register. */
    default boolean isStranger() {
        return hasRole(Roles.PUBLIC);
    }

    /** Whether it has a role that sees unpublished work: any but a reader's. */
    default boolean isStaff() {
        return hasRole(Roles.ADMIN) || hasRole(Roles.ANALYST) || hasRole(Roles.COMMITTEE);
    }

    default boolean mayWorkOn(long entityId) {
        return entityScope().map(ids -> ids.contains(entityId)).orElse(true);
    }

    /** Refuses an entity that the account is not allowed to work on. */
    default void requireEntity(long entityId) {
        if (!mayWorkOn(entityId)) {
            Text message = Text.of(
                    "Учётной записи доступны только отдельные объекты, и объект № %s в их число не входит.",
                    "The account is limited to its own entities, and the entity %s is not one of them.", entityId);
            throw new Refusal(Refusal.Kind.FORBIDDEN, "entity", "forbidden", message);
        }
    }
}
