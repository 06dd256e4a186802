/** The methodologies, their questionnaires and trial scores over SOAP. */
@NullMarked
package org.esgrating.ws.scoring;

import org.jspecify.annotations.NullMarked;
