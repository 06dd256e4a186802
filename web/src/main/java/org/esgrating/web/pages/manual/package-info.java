/** Serves the Markdown files of {@code docs} as pages. */
@NullMarked
package org.esgrating.web.pages.manual;

import org.jspecify.annotations.NullMarked;
