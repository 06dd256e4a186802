/** What the service sends out: mail, and the way of delivering that mail and webhooks share. */
@NullMarked
package org.esgrating.outbox;

import org.jspecify.annotations.NullMarked;
