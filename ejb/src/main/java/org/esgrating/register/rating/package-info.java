/**
 * The rules of a rating's life, in plain Java. {@link org.esgrating.register.rating.Rating} decides what one action
 * does; {@link org.esgrating.register.rating.History} works out which rows that adds to an append-only record.
 */
@NullMarked
package org.esgrating.register.rating;

import org.jspecify.annotations.NullMarked;
