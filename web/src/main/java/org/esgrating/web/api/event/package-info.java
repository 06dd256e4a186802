/** The journal over REST. */
@NullMarked
package org.esgrating.web.api.event;

import org.jspecify.annotations.NullMarked;
