/** The methodologies, their questionnaires and trial scores over REST. */
@NullMarked
package org.esgrating.web.api.scoring;

import org.jspecify.annotations.NullMarked;
