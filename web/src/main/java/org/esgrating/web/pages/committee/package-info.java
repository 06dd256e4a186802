/** The committee's list of work, and its decisions. */
@NullMarked
package org.esgrating.web.pages.committee;

import org.jspecify.annotations.NullMarked;
