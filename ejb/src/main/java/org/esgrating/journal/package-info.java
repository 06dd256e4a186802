/** The append-only record of all that is decided, and the hash chaining that it shares with the rating actions. */
@NullMarked
package org.esgrating.journal;

import org.jspecify.annotations.NullMarked;
