/** Scores tables of subjects, and writes their results as tables. */
@NullMarked
package org.esgrating.table.score;

import org.jspecify.annotations.NullMarked;
