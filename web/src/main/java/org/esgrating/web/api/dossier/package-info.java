/** The routes of dossiers, and the auditor's download. */
@NullMarked
package org.esgrating.web.api.dossier;

import org.jspecify.annotations.NullMarked;
