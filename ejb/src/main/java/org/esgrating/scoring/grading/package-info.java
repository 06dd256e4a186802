/** The general ways from the base grade to the final one, which a definition can use with no Java. */
@NullMarked
package org.esgrating.scoring.grading;

import org.jspecify.annotations.NullMarked;
