/** Portfolios that banks save, and what changes in them. */
@NullMarked
package org.esgrating.register.watchlist;

import org.jspecify.annotations.NullMarked;
