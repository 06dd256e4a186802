/** The journal as a page. */
@NullMarked
package org.esgrating.web.pages.journal;

import org.jspecify.annotations.NullMarked;
