package org.esgrating.register.action;

import java.util.List;

/**
 * A page of all ratings' actions, in the order of recording.
 *
 * @param next what to pass as {@code after} next time, whether or not this page is empty
 */
public record Feed(List<PublishedAction> actions, long next) {}
