/** The whole file of a rating action as one archive, which an auditor can verify without the service. */
@NullMarked
package org.esgrating.register.audit;

import org.jspecify.annotations.NullMarked;
