package org.esgrating.access;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request for an account, as it was given.
 *
 * @param entities null for an account that may work on every entity
 */
public record NewAccount(
        @Nullable String name,
        @Nullable String password,
        List<String> roles,
        @Nullable List<Long> entities,
        Contact contact) {

    public NewAccount(
            @Nullable String name, @Nullable String password, List<String> roles, @Nullable List<Long> entities) {
        this(name, password, roles, entities, Contact.NONE);
    }

    /** Leaves the password out. */
    @Override
    public String toString() {
        return name + " " + roles + " " + entities;
    }
}
