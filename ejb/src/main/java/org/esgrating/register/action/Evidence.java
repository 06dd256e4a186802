package org.esgrating.register.action;

import org.esgrating.register.rating.Assessment;
import org.esgrating.register.rating.Entry;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept about an action.
 *
 * @param entry what was decided, and the assessment if the action had one
 * @param basis the assessment that the grade rests on: the action's own, or the last before it
 */
public record Evidence(
        PublishedAction action,
        Subject subject,
        Entry entry,
        @Nullable Assessment basis) {}
