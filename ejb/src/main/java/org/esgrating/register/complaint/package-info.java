/** Complaints about published actions, which someone who had no hand in the action answers. */
@NullMarked
package org.esgrating.register.complaint;

import org.jspecify.annotations.NullMarked;
