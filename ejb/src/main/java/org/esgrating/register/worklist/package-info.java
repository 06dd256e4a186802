/** What waits for the committee, and the reviews that keep each methodology current. */
@NullMarked
package org.esgrating.register.worklist;

import org.jspecify.annotations.NullMarked;
