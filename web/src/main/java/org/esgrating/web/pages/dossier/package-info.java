/** The pages of dossiers: staff's, and the one that an invitation opens. */
@NullMarked
package org.esgrating.web.pages.dossier;

import org.jspecify.annotations.NullMarked;
