package org.esgrating.web.pages.shell;

import java.util.Set;
import org.esgrating.access.AccessSettings;

/** The pages that a stranger may read while the register is public. Each is named whole, so a new one starts closed. */
final class PublicPages {
    private static final Set<String> PATHS = Set.of(
            "/register",
            "/register/ratings",
            "/register/entity",
            "/register/action",
            "/register/rankings",
            "/statistics");

    private PublicPages() {}

    static boolean include(String path) {
        return AccessSettings.current().publicRegister() && PATHS.contains(path.replaceFirst("\\.xhtml$", ""));
    }
}
