/** Reads filled questionnaires from a table: a subject on each row, or one subject with a question on each row. */
@NullMarked
package org.esgrating.table.subject;

import org.jspecify.annotations.NullMarked;
