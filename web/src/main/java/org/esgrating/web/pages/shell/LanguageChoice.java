package org.esgrating.web.pages.shell;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.scoring.Language;

/** The language of the pages: the one in {@code ?lang=}, else the last one chosen, else Russian. */
final class LanguageChoice {

    static final String NAME = "lang";

    private static final Pattern IN_QUERY = Pattern.compile("(?:^|&)lang=(ru|en)(?:&|$)");
    private static final int YEAR_IN_SECONDS = 365 * 24 * 3600;

    private LanguageChoice() {}

    static Language of(HttpServletRequest request) {
        if (request.getAttribute(NAME) instanceof Language known) {
            return known;
        }
        String tag = asked(request).or(() -> remembered(request)).orElse("ru");
        Language language = tag.equals("en") ? Language.EN : Language.RU;
        request.setAttribute(NAME, language);
        return language;
    }

    static void remember(HttpServletRequest request, HttpServletResponse response) {
        asked(request)
                .ifPresent(tag -> response.addHeader(
                        "Set-Cookie",
                        NAME + "=" + tag + "; Path=/; Max-Age=" + YEAR_IN_SECONDS + "; HttpOnly; SameSite=Lax"));
    }

    // Not getParameter, which would read the body.
    private static Optional<String> asked(HttpServletRequest request) {
        Matcher found = IN_QUERY.matcher(Objects.toString(request.getQueryString(), ""));
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    private static Optional<String> remembered(HttpServletRequest request) {
        return Stream.ofNullable(request.getCookies())
                .flatMap(Stream::of)
                .filter(cookie -> cookie.getName().equals(NAME))
                .map(Cookie::getValue)
                .findFirst();
    }
}
