/** Exact numbers, bilingual text and faults: the words that every other package speaks. */
@NullMarked
package org.esgrating.scoring;

import org.jspecify.annotations.NullMarked;
