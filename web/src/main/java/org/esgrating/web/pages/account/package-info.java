/** Signing in and out, and one's own password. */
@NullMarked
package org.esgrating.web.pages.account;

import org.jspecify.annotations.NullMarked;
