/** What REST and SOAP share: the limits on a request, and the gathering and wording of its faults. */
@NullMarked
package org.esgrating.request;

import org.jspecify.annotations.NullMarked;
