package org.esgrating.web.pages.shell;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.access.AccessSettings;
import org.esgrating.access.Roles;

/** The parts of the workbench, and who may open each. It gives both the navigation and the guard. */
public enum Area {
    TRIAL("/", Access.SCORING, "index", "try"),
    TABLES("/tables", Access.SCORING, "tables"),
    /** Its page lets in only the holder of an invitation. */
    RESPOND("", Access.OPEN, "respond"),
    REGISTER("/register", Access.ACCOUNT, "register"),
    DOSSIERS("/dossiers", Access.STAFF, "dossiers"),
    COMMITTEE("/committee", Access.STAFF, "committee"),
    STATISTICS("/statistics", Access.ACCOUNT, "statistics"),
    EDITIONS("/editions", Access.STAFF, "editions"),
    ADMIN("/admin", Access.ADMIN, "admin"),
    INTEGRATORS("/integrators", Access.OPEN, "integrators"),
    MANUAL("", Access.OPEN, "manual"),
    SIGN_IN("", Access.OPEN, "sign-in", "sign-out"),
    /** Any page that is not listed above, so that a new one is never open by oversight. */
    OTHER("", Access.ACCOUNT);

    private enum Access {
        OPEN,
        SCORING,
        ACCOUNT,
        STAFF,
        ADMIN
    }

    private static final Pattern FIRST_NAME = Pattern.compile("^/?([^/.]*).*", Pattern.DOTALL);

    private final String home;
    private final Access access;
    private final String names;

    Area(String home, Access access, String... names) {
        this.home = home;
        this.access = access;
        this.names = "/" + String.join("/", names) + "/";
    }

    /** The area of a page, by the first name in its path: {@code /admin}, {@code /admin.xhtml}, {@code /admin/users}. */
    static Area of(String path) {
        String name = FIRST_NAME.matcher(path).replaceFirst("/$1/");
        return name.equals("//")
                ? TRIAL
                : Stream.of(values())
                        .filter(area -> area.names.contains(name))
                        .findFirst()
                        .orElse(OTHER);
    }

    /** Empty for an area that the navigation does not list. */
    public String getHome() {
        return home;
    }

    boolean admits(List<String> roles) {
        return switch (access) {
            case OPEN -> true;
            case SCORING -> !roles.isEmpty() || !AccessSettings.current().scoringNeedsAccount();
            case ACCOUNT -> !roles.isEmpty();
            case STAFF -> roles.stream().anyMatch(role -> !role.equals(Roles.READER));
            case ADMIN -> roles.contains(Roles.ADMIN);
        };
    }
}
