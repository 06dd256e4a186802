/** Advice and comparisons over REST. */
@NullMarked
package org.esgrating.web.api.advice;

import org.jspecify.annotations.NullMarked;
