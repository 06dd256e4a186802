/** The one procedure by which a second person decides (LIF-1). To add a kind of decision, implement {@code DecisionKind}. */
@NullMarked
package org.esgrating.register.approval;

import org.jspecify.annotations.NullMarked;
