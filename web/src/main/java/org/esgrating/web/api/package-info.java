/** The REST interface. */
@NullMarked
package org.esgrating.web.api;

import org.jspecify.annotations.NullMarked;
