package org.esgrating.register.action;

import java.util.List;
import org.esgrating.register.entity.PublishedEntity;
import org.esgrating.view.Doc;
import org.esgrating.view.OmitNull;
import org.esgrating.view.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * A page of all ratings' actions, in the order of recording.
 */
@SchemaName("ActionFeed")
public record Feed(
        List<PublishedAction> actions,

        @Doc("What to pass as after next time, whether or not this page is empty.")
        long next,

        @Doc("The entities of this page's actions, if they were asked for.") @OmitNull @Nullable
        List<PublishedEntity> entities) {

    public Feed(List<PublishedAction> actions, long next) {
        this(actions, next, null);
    }
}
