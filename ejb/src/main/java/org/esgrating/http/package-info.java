/** The servlet filters that both web modules share: gzip, ETags, HEAD, and the scheme behind a proxy. */
@NullMarked
package org.esgrating.http;

import org.jspecify.annotations.NullMarked;
