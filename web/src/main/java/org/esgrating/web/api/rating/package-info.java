/** The routes of ratings, proposals, actions and the committee's work. */
@NullMarked
package org.esgrating.web.api.rating;

import org.jspecify.annotations.NullMarked;
