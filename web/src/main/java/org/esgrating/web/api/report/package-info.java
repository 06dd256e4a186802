/** PDF reports over REST. */
@NullMarked
package org.esgrating.web.api.report;

import org.jspecify.annotations.NullMarked;
