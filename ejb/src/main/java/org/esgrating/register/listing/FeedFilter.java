package org.esgrating.register.listing;

import org.esgrating.register.rating.ActionType;
import org.jspecify.annotations.Nullable;

/**
 * Which actions of the feed are wanted, and what with.
 *
 * @param type a correction is of the type {@code corrected}, whatever it stands for
 */
public record FeedFilter(RatingScope scope, @Nullable ActionType type, boolean withEntities) {}
