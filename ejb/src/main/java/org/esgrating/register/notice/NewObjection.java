package org.esgrating.register.notice;

import org.jspecify.annotations.Nullable;

/**
 * An objection as it was sent.
 *
 * @param question null to object to the proposal as a whole
 */
public record NewObjection(
        @Nullable String question, @Nullable String text) {}
