/** The register in spreadsheets: entities, portfolios and rankings from tables, and what is published as tables. */
@NullMarked
package org.esgrating.register.table;

import org.jspecify.annotations.NullMarked;
