/** The distribution of grades and the transition matrix. */
@NullMarked
package org.esgrating.web.pages.statistics;

import org.jspecify.annotations.NullMarked;
