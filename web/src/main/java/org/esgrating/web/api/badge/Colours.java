package org.esgrating.web.api.badge;

import org.esgrating.register.badge.Badge;

/** How a grade is painted, alike on the badge and on the card. The words beside it say the same. */
record Colours(String fill, String edge, String text) {

    static Colours of(Badge.Look look) {
        return switch (look) {
            case PLAIN -> new Colours("#17494d", "#17494d", "#fff");
            case QUALIFIED -> new Colours("#fcf5e3", "#7a5200", "#7a5200");
            case LAPSED -> new Colours("#f4f6f6", "#56656a", "#56656a");
        };
    }
}
