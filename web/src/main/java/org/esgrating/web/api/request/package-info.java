/** Reads bodies and query strings strictly, and collects every fault. */
@NullMarked
package org.esgrating.web.api.request;

import org.jspecify.annotations.NullMarked;
