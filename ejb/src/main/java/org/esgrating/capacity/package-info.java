/** Admission control: heavy work claims its memory first, and is refused if the node has none to spare. */
@NullMarked
package org.esgrating.capacity;

import org.jspecify.annotations.NullMarked;
