/** The committee's work list, and its decisions. */
@NullMarked
package org.esgrating.web.pages.committee;

import org.jspecify.annotations.NullMarked;
