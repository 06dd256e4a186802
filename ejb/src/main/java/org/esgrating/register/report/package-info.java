/** The PDF report on a recorded rating. */
@NullMarked
package org.esgrating.register.report;

import org.jspecify.annotations.NullMarked;
