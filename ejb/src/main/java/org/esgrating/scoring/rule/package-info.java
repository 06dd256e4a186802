/** The rule kinds that turn answers into a value, and the trace that they leave. */
@NullMarked
package org.esgrating.scoring.rule;

import org.jspecify.annotations.NullMarked;
