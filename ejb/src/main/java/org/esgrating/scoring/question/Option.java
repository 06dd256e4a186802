package org.esgrating.scoring.question;

import org.esgrating.scoring.Text;
import org.jspecify.annotations.Nullable;

/** One answer that a choice or a list offers. */
public record Option(String id, Text label, @Nullable Text help) {}
