/** An operator's own editions of a scorecard: proposed, tried on the live ratings, approved, and kept for ever. */
@NullMarked
package org.esgrating.register.edition;

import org.jspecify.annotations.NullMarked;
