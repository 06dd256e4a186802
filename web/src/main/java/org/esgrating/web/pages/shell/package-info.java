/** What every page shares: who is looking, in which language, what they may open, and how a refusal is shown. */
@NullMarked
package org.esgrating.web.pages.shell;

import org.jspecify.annotations.NullMarked;
