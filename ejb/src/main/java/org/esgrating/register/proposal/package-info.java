/** Proposals of rating actions. */
@NullMarked
package org.esgrating.register.proposal;

import org.jspecify.annotations.NullMarked;
