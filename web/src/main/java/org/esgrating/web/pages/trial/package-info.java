/** Trying a methodology out: the home page, the examples, a trial score and an analyst's drafts. */
@NullMarked
package org.esgrating.web.pages.trial;

import org.jspecify.annotations.NullMarked;
