/** The rated entity is shown a proposal before its approval, and may object. */
@NullMarked
package org.esgrating.register.notice;

import org.jspecify.annotations.NullMarked;
