package org.esgrating.register.webhook;

import org.esgrating.scoring.Language;
import org.jspecify.annotations.Nullable;

/**
 * A webhook to be added.
 *
 * @param watchlist null for all changes
 * @param after the cursor to start from; null for now
 */
public record WebhookRequest(
        String url, @Nullable Long watchlist, @Nullable String after, Language language) {}
