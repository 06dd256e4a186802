/** The route that ranks a cohort. */
@NullMarked
package org.esgrating.web.api.ranking;

import org.jspecify.annotations.NullMarked;
