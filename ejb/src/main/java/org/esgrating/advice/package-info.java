/**
 * What is still open, the ways up and down, and how much rests on our rulings. The definition only tells the search
 * which answers are worth trying; every figure that is reported comes from the real calculation.
 */
@NullMarked
package org.esgrating.advice;

import org.jspecify.annotations.NullMarked;
