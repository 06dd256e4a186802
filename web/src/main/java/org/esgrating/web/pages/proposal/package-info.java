/** The form on which an analyst proposes an action. */
@NullMarked
package org.esgrating.web.pages.proposal;

import org.jspecify.annotations.NullMarked;
