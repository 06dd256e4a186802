/** The many spellings of a company's name. */
@NullMarked
package org.esgrating.names;

import org.jspecify.annotations.NullMarked;
