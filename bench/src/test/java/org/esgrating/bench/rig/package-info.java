/** A database and service nodes on 127.0.0.1, for the benchmarks and drills that need the deployed product. */
@NullMarked
package org.esgrating.bench.rig;

import org.jspecify.annotations.NullMarked;
