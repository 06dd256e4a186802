/** The report on a rating or a trial score, as a PDF. */
@NullMarked
package org.esgrating.report;

import org.jspecify.annotations.NullMarked;
