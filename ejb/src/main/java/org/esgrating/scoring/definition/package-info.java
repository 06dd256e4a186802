/** Reads a YAML definition, checks it and compiles it for each profile. */
@NullMarked
package org.esgrating.scoring.definition;

import org.jspecify.annotations.NullMarked;
