/** What {@code ./run --demo} puts into an empty database. Everything in it is invented. */
@NullMarked
package org.esgrating.web.demo;

import org.jspecify.annotations.NullMarked;
