/** The journal, as each account may see it. */
@NullMarked
package org.esgrating.register.event;

import org.jspecify.annotations.NullMarked;
