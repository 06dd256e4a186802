/** Many ratings at once, with their entities: the list of ratings, and the feed with a filter. */
@NullMarked
package org.esgrating.register.listing;

import org.jspecify.annotations.NullMarked;
