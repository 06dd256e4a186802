package org.esgrating.register.dossier;

import org.jspecify.annotations.Nullable;

/**
 * Who is working on a dossier.
 *
 * @param name the account's, or the one that the invitation was made out to
 * @param invitation null for staff
 */
public record Editor(String name, @Nullable Invitation invitation) {
    public boolean isRespondent() {
        return invitation != null;
    }
}
