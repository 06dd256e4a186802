package org.esgrating.web.pages.shell;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Addresses within the workbench. */
public final class Addresses {

    // Browsers read "//host" and "/\host" as another site.
    private static final Pattern LOCAL = Pattern.compile("/(?![/\\\\])[!-~]{0,2000}");

    private Addresses() {}

    /** The address if it is one of this site's, or else the home page. */
    public static String local(@Nullable String address) {
        return address != null && LOCAL.matcher(address).matches() ? address : "/";
    }

    static String signInBefore(HttpServletRequest request) {
        return "/sign-in?next=" + URLEncoder.encode(current(request), StandardCharsets.UTF_8);
    }

    static String inLanguage(HttpServletRequest request, String tag) {
        String address = current(request);
        return address + (address.contains("?") ? "&" : "?") + LanguageChoice.NAME + "=" + tag;
    }

    private static String current(HttpServletRequest request) {
        String path = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) instanceof String failed
                ? failed
                : request.getRequestURI();
        String query = Stream.of(Objects.toString(request.getQueryString(), "").split("&"))
                .filter(pair -> !pair.isEmpty() && !pair.startsWith(LanguageChoice.NAME + "="))
                .collect(Collectors.joining("&"));
        return local(query.isEmpty() ? path : path + "?" + query);
    }
}
