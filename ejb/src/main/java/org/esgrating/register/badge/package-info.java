/** What a badge or a card on another site says of a rating. */
@NullMarked
package org.esgrating.register.badge;

import org.jspecify.annotations.NullMarked;
