/** The routes for banks: look-up, portfolios and statistics. */
@NullMarked
package org.esgrating.web.api.bank;

import org.jspecify.annotations.NullMarked;
