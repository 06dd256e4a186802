package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Locale;
import java.util.ResourceBundle;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Plurals;

/** The pages' own words: {@code #{msg.shell.signIn}} is {@code signIn} in {@code messages/shell_ru.properties}. */
@Named("msg")
@RequestScoped
public class Messages {

    @Inject
    Visitor visitor;

    public ResourceBundle area(String area) {
        return bundle(area, visitor.getLanguage());
    }

    /** A message, with each {@code %s} filled. */
    public String get(String area, String key, Object... arguments) {
        String pattern = area(area).getString(key);
        return arguments.length == 0 ? pattern : Plurals.fill(pattern, arguments);
    }

    static ResourceBundle bundle(String area, Language language) {
        return ResourceBundle.getBundle("messages." + area, Locale.forLanguageTag(language.tag()));
    }
}
