/** PostgreSQL: the data source, its migrations, and writes that are safe to repeat. */
@NullMarked
package org.esgrating.storage;

import org.jspecify.annotations.NullMarked;
