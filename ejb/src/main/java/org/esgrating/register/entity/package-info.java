/** The companies, cities and regions of the register, their identifiers and their names. */
@NullMarked
package org.esgrating.register.entity;

import org.jspecify.annotations.NullMarked;
