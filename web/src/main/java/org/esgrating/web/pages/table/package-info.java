/** Uploaded tables: templates, progress, results and their download. */
@NullMarked
package org.esgrating.web.pages.table;

import org.jspecify.annotations.NullMarked;
