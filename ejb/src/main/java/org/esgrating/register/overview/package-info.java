/** An entity's scorecard: what its grade means, how it has moved, and how it stands among its peers. */
@NullMarked
package org.esgrating.register.overview;

import org.jspecify.annotations.NullMarked;
