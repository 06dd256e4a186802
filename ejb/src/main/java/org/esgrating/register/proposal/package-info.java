/** Proposals of rating actions, and their approval by a second person. */
@NullMarked
package org.esgrating.register.proposal;

import org.jspecify.annotations.NullMarked;
