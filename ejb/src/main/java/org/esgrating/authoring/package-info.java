/** What a methodologist's new definition goes through: it is resolved, checked, tried on its cases and compared. */
@NullMarked
package org.esgrating.authoring;

import org.jspecify.annotations.NullMarked;
