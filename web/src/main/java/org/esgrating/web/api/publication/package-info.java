/** The routes of the yearly rankings: their proposal and publication. */
@NullMarked
package org.esgrating.web.api.publication;

import org.jspecify.annotations.NullMarked;
