/** Administration: users, their keys, and the integrity check. */
@NullMarked
package org.esgrating.web.pages.admin;

import org.jspecify.annotations.NullMarked;
