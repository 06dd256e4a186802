/** What the methodologies that rank a cohort have in common. */
@NullMarked
package org.esgrating.methodology.ranking;

import org.jspecify.annotations.NullMarked;
