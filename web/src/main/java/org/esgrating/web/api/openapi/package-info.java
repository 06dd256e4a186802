/** Joins the OpenAPI fragments into one document, and serves it. */
@NullMarked
package org.esgrating.web.api.openapi;

import org.jspecify.annotations.NullMarked;
