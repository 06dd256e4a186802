package org.esgrating.outbox;

import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/**
 * A mail to one person. It goes as plain text, in Russian and then in English.
 *
 * @param path of the page that it links to, from the root; null for none
 */
public record Mail(
        String to, Text subject, Text body, @Nullable String path) {}
