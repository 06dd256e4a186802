/** The Forbes and KPMG ranking of employers, in which a company's score depends on the rest of its cohort. */
@NullMarked
package org.esgrating.methodology.forbes;

import org.jspecify.annotations.NullMarked;
