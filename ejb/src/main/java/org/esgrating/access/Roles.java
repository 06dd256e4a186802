package org.esgrating.access;

import java.util.List;

/** The roles that an account can have. */
public final class Roles {

    public static final String ADMIN = "admin";
    public static final String ANALYST = "analyst";
    public static final String COMMITTEE = "committee";
    public static final String READER = "reader";

    public static final List<String> ALL = List.of(ADMIN, ANALYST, COMMITTEE, READER);

    private Roles() {}
}
