/** Where requests are signed in, and the routes of users and keys. */
@NullMarked
package org.esgrating.web.api.access;

import org.jspecify.annotations.NullMarked;
