/** Accounts, roles and API keys, and who is calling. */
@NullMarked
package org.esgrating.access;

import org.jspecify.annotations.NullMarked;
