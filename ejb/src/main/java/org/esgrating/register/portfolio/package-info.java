/** What banks ask: the ratings of one borrower, or of a whole portfolio with its exposure by grade. */
@NullMarked
package org.esgrating.register.portfolio;

import org.jspecify.annotations.NullMarked;
