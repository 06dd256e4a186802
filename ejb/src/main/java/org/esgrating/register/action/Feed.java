package org.esgrating.register.action;

import java.util.List;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;

/**
 * A page of all ratings' actions, in the order of recording.
 */
@SchemaName("ActionFeed")
public record Feed(
        List<PublishedAction> actions,

        @Doc("What to pass as after next time, whether or not this page is empty.")
        long next) {}
