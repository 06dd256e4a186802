/** What an operator sees of the requests: their ids, their lines in the log, and their counts. */
@NullMarked
package org.esgrating.monitoring;

import org.jspecify.annotations.NullMarked;
