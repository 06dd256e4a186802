/** The questionnaire form, generated from a methodology's definition. */
@NullMarked
package org.esgrating.web.pages.form;

import org.jspecify.annotations.NullMarked;
