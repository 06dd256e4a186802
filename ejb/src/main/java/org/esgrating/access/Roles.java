package org.esgrating.access;

import java.util.List;

/** The roles that an account can have. */
public final class Roles {

    public static final String ADMIN = "admin";
    public static final String ANALYST = "analyst";
    public static final String COMMITTEE = "committee";
    public static final String READER = "reader";

    /** No account has it. A stranger does, on a route or page of the public register. */
    public static final String PUBLIC = "public";

    public static final List<String> ALL = List.of(ADMIN, ANALYST, COMMITTEE, READER);

    private Roles() {}
}
