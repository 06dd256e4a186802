package org.esgrating.access;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A user or a client system. Its name never changes and it is never deleted, since the register's history names it.
 *
 * @param roles some of {@link Roles}, in alphabetical order
 * @param entities the ids of the entities that it may work on, in order, or null if it is not limited
 * @param sessionEpoch grows when the account's open sessions must end
 */
public record Account(
        long id,
        String name,
        List<String> roles,
        @Nullable List<Long> entities,
        boolean disabled,
        Instant createdAt,
        long sessionEpoch) {}
