/** What the application reports at /health. */
@NullMarked
package org.esgrating.web.health;

import org.jspecify.annotations.NullMarked;
