package org.esgrating.access;

import java.time.Instant;
import java.util.List;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * A user or a client system. Its name never changes and it is never deleted, since the register's history names it.
 *
 * @param roles some of {@link Roles}, in alphabetical order
 * @param sessionEpoch grows when the account's open sessions must end
 */
@SchemaName("User")
public record Account(
        long id,
        String name,
        @SchemaName("Roles") List<String> roles,

        @Doc("The ids of the entities that the account may work on; null for all.") @Nullable
        List<Long> entities,

        boolean disabled,
        Instant createdAt,
        @Hidden long sessionEpoch,
        @Inline Contact contact) {

    public Account(
            long id,
            String name,
            List<String> roles,
            @Nullable List<Long> entities,
            boolean disabled,
            Instant createdAt,
            long sessionEpoch) {
        this(id, name, roles, entities, disabled, createdAt, sessionEpoch, Contact.NONE);
    }
}
