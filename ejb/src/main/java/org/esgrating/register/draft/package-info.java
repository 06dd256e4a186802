/** Questionnaires that an analyst has begun. A draft is private, is checked by no methodology, and is no part of any rating. */
@NullMarked
package org.esgrating.register.draft;

import org.jspecify.annotations.NullMarked;
