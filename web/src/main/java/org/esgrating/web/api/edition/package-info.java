/** Editions, their proposals and their impact over REST. */
@NullMarked
package org.esgrating.web.api.edition;

import org.jspecify.annotations.NullMarked;
