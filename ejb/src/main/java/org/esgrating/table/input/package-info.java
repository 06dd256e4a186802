/** Makes one request of a whole file, and takes a service's faults back to their cells. Start at {@link org.esgrating.table.input.TableCall}. */
@NullMarked
package org.esgrating.table.input;

import org.jspecify.annotations.NullMarked;
