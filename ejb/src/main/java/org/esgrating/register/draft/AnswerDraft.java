package org.esgrating.register.draft;

import java.time.Instant;

/**
 * What a draft is of.
 *
 * @param name the subject's, which may be empty
 */
public record AnswerDraft(String id, String methodology, String profile, String name, Instant savedAt) {}
