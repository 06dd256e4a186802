/** What changed between two stored ratings. */
@NullMarked
package org.esgrating.register.comparison;

import org.jspecify.annotations.NullMarked;
