/** Writes JSON replies and problem details in the caller's language. */
@NullMarked
package org.esgrating.web.api.reply;

import org.jspecify.annotations.NullMarked;
