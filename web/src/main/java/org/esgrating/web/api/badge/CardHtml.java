package org.esgrating.web.api.badge;

import org.esgrating.register.badge.Badge;
import org.esgrating.scoring.Language;

/** Writes a card. The portal sets its frame's height, so the validity and the disclaimer come before the notes. */
final class CardHtml {
    private static final String STYLE = """
            body { margin: 0; padding: 12px; background: #fff; color: #1c2629; font: 13px/1.35 Arial, 'Liberation Sans', sans-serif; }
            h1 { margin: 0; font-size: 15px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
            a { color: #17666b; }
            p { margin: 4px 0; }
            small, .methodology { color: #56656a; }
            .rating { display: flex; gap: 12px; align-items: center; margin: 8px 0; }
            .grade { padding: 6px 14px; border: 1px solid; border-radius: 4px; font-size: 24px; white-space: nowrap; }
            .rating p { margin: 0; }
            .rating p:first-child { font-weight: bold; }
            .note { padding: 4px 8px; background: #fcf5e3; color: #7a5200; }""";

    private CardHtml() {}

    static String of(Badge badge, Language language) {
        Colours colours = Colours.of(badge.look());
        Markup page = new Markup()
                .add("<!DOCTYPE html><html lang=\"%s\"><head><meta charset=\"UTF-8\">", language.tag())
                .add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
                .add("<title>%s</title><style>%s</style></head><body><main>", badge.entity(), STYLE)
                .add(
                        "<h1><a href=\"/register/entity?id=%s&amp;lang=%s\" target=\"_blank\" rel=\"noopener\">%s</a></h1>",
                        badge.entityId(), language.tag(), badge.entity())
                .add("<p class=\"methodology\">%s</p>", badge.methodology().in(language))
                .add("<div class=\"rating\" style=\"color: %s\">", colours.edge())
                .add(
                        "<b class=\"grade\" style=\"background: %s; color: %s\">%s</b><div>",
                        colours.fill(), colours.text(), badge.grade());
        badge.standing().forEach(line -> page.add("<p>%s</p>", line.in(language)));
        page.add("</div></div><p>%s</p>", badge.validity().in(language))
                .add("<p><small>%s</small></p>", badge.disclaimer().in(language));
        badge.notes().forEach(note -> page.add("<p class=\"note\">%s</p>", note.in(language)));
        return page.add("</main></body></html>").toString();
    }
}
