/** A result and its explanation, for a trial score, a proposal or a stored rating. */
@NullMarked
package org.esgrating.web.pages.result;

import org.jspecify.annotations.NullMarked;
