/** What every SOAP endpoint shares: limits, schema validation, the caller's language and typed faults. */
@NullMarked
package org.esgrating.ws.soap;

import org.jspecify.annotations.NullMarked;
