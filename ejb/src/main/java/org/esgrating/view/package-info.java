/** Annotations that say how a record looks from outside. Any record is a view: its components are the fields of its
 * REST reply and of its OpenAPI schema, in their order, and {@code @Nullable} says which may be null. */
@NullMarked
package org.esgrating.view;

import org.jspecify.annotations.NullMarked;
