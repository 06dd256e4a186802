/** Typed questions, the answers to them, conditions over those answers, and their validation. */
@NullMarked
package org.esgrating.scoring.question;

import org.jspecify.annotations.NullMarked;
