/** Runs the single WAR on Payara Micro in the foreground, and leaves nothing behind. */
@NullMarked
package org.esgrating.launcher;

import org.jspecify.annotations.NullMarked;
