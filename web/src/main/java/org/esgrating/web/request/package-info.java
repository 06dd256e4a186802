/** Reads JSON, queries and definition files strictly, for the REST routes, the pages and the demonstration alike. */
@NullMarked
package org.esgrating.web.request;

import org.jspecify.annotations.NullMarked;
