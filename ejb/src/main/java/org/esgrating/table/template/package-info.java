/** The .xlsx questionnaires that users fill in. */
@NullMarked
package org.esgrating.table.template;

import org.jspecify.annotations.NullMarked;
