/** The routes of entities. */
@NullMarked
package org.esgrating.web.api.entity;

import org.jspecify.annotations.NullMarked;
