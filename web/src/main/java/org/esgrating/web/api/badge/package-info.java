/** A rating for another site to embed: as a picture, and as a card. */
@NullMarked
package org.esgrating.web.api.badge;

import org.jspecify.annotations.NullMarked;
