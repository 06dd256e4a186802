/** The dossier: the working file of one assessment, which staff share and the rated entity may be invited to fill in. */
@NullMarked
package org.esgrating.register.dossier;

import org.jspecify.annotations.NullMarked;
