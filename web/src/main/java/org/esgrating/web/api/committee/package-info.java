/** The committee's rules, conflicts of interest, notices and complaints over REST. */
@NullMarked
package org.esgrating.web.api.committee;

import org.jspecify.annotations.NullMarked;
