/** What HTTP and browsers ask of every REST route: CORS, and the headers of the standards. */
@NullMarked
package org.esgrating.web.api.http;

import org.jspecify.annotations.NullMarked;
