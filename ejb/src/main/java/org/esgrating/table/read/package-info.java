/** Reads CSV and .xlsx as people save them. Start at {@link org.esgrating.table.read.TableFile}. */
@NullMarked
package org.esgrating.table.read;

import org.jspecify.annotations.NullMarked;
