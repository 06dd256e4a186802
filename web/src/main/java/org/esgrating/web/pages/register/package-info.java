/** The register's entities, their ratings and actions, and the published rankings. */
@NullMarked
package org.esgrating.web.pages.register;

import org.jspecify.annotations.NullMarked;
