package org.esgrating.register.watchlist;

import java.util.List;
import org.esgrating.view.Doc;

@Doc("A page of changes, in the order of recording.")
public record ChangeFeed(
        List<Change> changes,

        @Doc("What to pass as after next time, whether or not this page is empty.")
        String next) {}
