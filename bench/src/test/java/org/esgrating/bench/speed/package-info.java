/** Benchmarks of the deployed service. Each takes its two sides in turns, so that a noisy machine slows both. */
@NullMarked
package org.esgrating.bench.speed;

import org.jspecify.annotations.NullMarked;
