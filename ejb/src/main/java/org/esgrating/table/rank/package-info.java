/** Cohorts from tables, and their templates. Start at {@link org.esgrating.table.rank.TableRankingService}. */
@NullMarked
package org.esgrating.table.rank;

import org.jspecify.annotations.NullMarked;
