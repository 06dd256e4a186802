/** The distribution of grades, and how they move. */
@NullMarked
package org.esgrating.register.statistics;

import org.jspecify.annotations.NullMarked;
