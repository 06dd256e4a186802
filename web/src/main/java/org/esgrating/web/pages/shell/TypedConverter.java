package org.esgrating.web.pages.shell;

import jakarta.faces.component.UIComponent;
import jakarta.faces.context.FacesContext;
import jakarta.faces.convert.Converter;
import jakarta.faces.convert.ConverterException;
import jakarta.servlet.http.HttpServletRequest;
import org.esgrating.request.Failures;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.jspecify.annotations.Nullable;

/** Converts a field in the visitor's language. An empty field is null. */
abstract class TypedConverter<T> implements Converter<T> {

    abstract T read(String typed, Language language);

    abstract String write(T value, Language language);

    @Override
    public @Nullable T getAsObject(FacesContext faces, UIComponent field, @Nullable String typed) {
        try {
            return typed == null || typed.isBlank() ? null : read(typed, language(faces));
        } catch (Refusal refusal) {
            throw new ConverterException(
                    Notices.error(Failures.summary(refusal.faults()).in(language(faces))), refusal);
        }
    }

    @Override
    public String getAsString(FacesContext faces, UIComponent field, @Nullable T value) {
        return value == null ? "" : write(value, language(faces));
    }

    private static Language language(FacesContext faces) {
        return LanguageChoice.of((HttpServletRequest) faces.getExternalContext().getRequest());
    }
}
