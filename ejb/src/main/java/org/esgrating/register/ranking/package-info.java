/** The yearly rankings: proposed whole, approved by a second person, and published. */
@NullMarked
package org.esgrating.register.ranking;

import org.jspecify.annotations.NullMarked;
