/** A compiled edition of a methodology, and the way from a request to a grade. */
@NullMarked
package org.esgrating.scoring.scorecard;

import org.jspecify.annotations.NullMarked;
