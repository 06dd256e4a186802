/** Writes CSV and .xlsx row by row. Start at {@link org.esgrating.table.write.TableFormat}. */
@NullMarked
package org.esgrating.table.write;

import org.jspecify.annotations.NullMarked;
