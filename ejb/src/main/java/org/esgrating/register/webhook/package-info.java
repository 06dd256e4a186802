/** Posts the register's changes to banks' own addresses, as the Standard Webhooks specification says. */
@NullMarked
package org.esgrating.register.webhook;

import org.jspecify.annotations.NullMarked;
