/** The installation's clock and time zone. */
@NullMarked
package org.esgrating.time;

import org.jspecify.annotations.NullMarked;
