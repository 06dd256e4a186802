/** Tables over REST: CSV and .xlsx bodies and replies, and the templates. */
@NullMarked
package org.esgrating.web.api.table;

import org.jspecify.annotations.NullMarked;
