/** Admission control for REST and the pages. */
@NullMarked
package org.esgrating.web.capacity;

import org.jspecify.annotations.NullMarked;
