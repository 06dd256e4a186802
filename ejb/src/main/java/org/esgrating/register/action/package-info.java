/** The append-only record of rating actions: its hash chain, the reads and the feed over it, and expiry. */
@NullMarked
package org.esgrating.register.action;

import org.jspecify.annotations.NullMarked;
