/** The ESG methodology of Expert RA. */
@NullMarked
package org.esgrating.methodology.expertra;

import org.jspecify.annotations.NullMarked;
