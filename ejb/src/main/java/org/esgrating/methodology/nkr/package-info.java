/** The ESG methodology of National Credit Ratings (NKR). */
@NullMarked
package org.esgrating.methodology.nkr;

import org.jspecify.annotations.NullMarked;
