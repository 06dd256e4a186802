/** The register over SOAP. */
@NullMarked
package org.esgrating.ws.ratings;

import org.jspecify.annotations.NullMarked;
