/** The methodologies as services. Each has a room of its own below this package. */
@NullMarked
package org.esgrating.methodology;

import org.jspecify.annotations.NullMarked;
