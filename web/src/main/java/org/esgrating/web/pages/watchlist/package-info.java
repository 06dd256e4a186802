/** A bank's own watchlists and webhooks. */
@NullMarked
package org.esgrating.web.pages.watchlist;

import org.jspecify.annotations.NullMarked;
