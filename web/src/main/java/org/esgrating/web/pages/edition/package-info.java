/** Editions of the scorecards: those released, and proposals with their impact. */
@NullMarked
package org.esgrating.web.pages.edition;

import org.jspecify.annotations.NullMarked;
