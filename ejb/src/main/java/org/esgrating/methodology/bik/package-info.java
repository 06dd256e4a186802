/** The BIK Ratings methodology for companies, cities and regions. */
@NullMarked
package org.esgrating.methodology.bik;

import org.jspecify.annotations.NullMarked;
