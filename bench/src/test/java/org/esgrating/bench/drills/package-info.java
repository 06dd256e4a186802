/** Fault drills against the deployed product; docs/drills.md describes each. */
@NullMarked
package org.esgrating.bench.drills;

import org.jspecify.annotations.NullMarked;
