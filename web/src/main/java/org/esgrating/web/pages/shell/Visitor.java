package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.esgrating.access.Account;
import org.esgrating.access.HttpSignIn;
import org.esgrating.access.Permissions;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Language;

/** Who is looking at the page, and in which language. */
@Named
@RequestScoped
public class Visitor {

    @Inject
    HttpServletRequest request;

    @Inject
    Permissions permissions;

    /** Refuses to open a form that could never be sent. */
    public static void require(boolean allowed) {
        if (!allowed) {
            throw Failures.forbidden();
        }
    }

    public Permissions getPermissions() {
        return permissions;
    }

    public Language getLanguage() {
        return LanguageChoice.of(request);
    }

    public Locale getLocale() {
        return Locale.forLanguageTag(getLanguage().tag());
    }

    public boolean isSignedIn() {
        return HttpSignIn.accountOf(request).isPresent();
    }

    /** Empty unless signed in. */
    public String getName() {
        return HttpSignIn.accountOf(request).map(Account::name).orElse("");
    }

    public boolean has(String role) {
        return roles(request).contains(role);
    }

    public List<Area> getAreas() {
        return Stream.of(Area.values())
                .filter(area -> !area.getHome().isEmpty())
                .filter(area -> area.admits(roles(request)) || PublicPages.include(area.getHome()))
                .toList();
    }

    public Area getArea() {
        return Area.of(request.getServletPath());
    }

    /** The sign-in page, which will lead back to this one. */
    public String getSignInAddress() {
        return getArea() == Area.SIGN_IN ? "/sign-in" : Addresses.signInBefore(request);
    }

    /** This page in a language. */
    public String addressIn(String tag) {
        return Addresses.inLanguage(request, tag);
    }

    static List<String> roles(HttpServletRequest request) {
        return HttpSignIn.accountOf(request).map(Account::roles).orElse(List.of());
    }
}
