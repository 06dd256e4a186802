/** Writes views as JSON, for REST replies and webhooks alike. */
@NullMarked
package org.esgrating.json;

import org.jspecify.annotations.NullMarked;
