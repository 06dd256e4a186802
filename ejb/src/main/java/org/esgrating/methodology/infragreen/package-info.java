/** INFRAGREEN's consolidated indicator, which ranks companies by their results in other published rankings. */
@NullMarked
package org.esgrating.methodology.infragreen;

import org.jspecify.annotations.NullMarked;
