/** Long tables of results, kept on disk and sorted, filtered and paged from there. */
@NullMarked
package org.esgrating.web.pages.grid;

import org.jspecify.annotations.NullMarked;
