package org.esgrating.web.pages.shell;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.storage.Idempotency;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a page's one form as they were typed: {@code value="#{typedForm.fields['name']}"}. It keeps nothing in the
 * session, so the form posts to the page's own address and carries its idempotency key in the field {@code once}.
 */
@Named
@RequestScoped
public class TypedForm {

    private final Map<String, String> fields = new HashMap<>();
    private final List<Fault> unreadable = new ArrayList<>();
    private @Nullable String key;

    @Inject
    HttpServletRequest request;

    @Inject
    Visitor visitor;

    public Map<String, String> getFields() {
        return fields;
    }

    public boolean isPosted() {
        return request.getMethod().equals("POST");
    }

    /** The same for every sending of one form, so that a second click repeats no write. */
    public String getKey() {
        if (key == null) {
            key = isPosted() ? request.getParameter("once") : null;
        }
        if (key == null) {
            key = UUID.randomUUID().toString();
        }
        return key;
    }

    /** Puts a value into a field, as it would be typed. Null leaves it as it is. */
    public void put(String name, @Nullable Object value) {
        if (value instanceof LocalDate date) {
            fields.put(name, InputParser.of(date, visitor.getLanguage()));
        } else if (value instanceof BigDecimal number) {
            fields.put(name, Decimals.text(number).in(visitor.getLanguage()));
        } else if (value != null) {
            fields.put(name, value.toString());
        }
    }

    /** Null if it is blank. */
    public @Nullable String text(String name) {
        String typed = fields.get(name);
        return typed == null || typed.isBlank()
                ? null
                : typed.replace("\r\n", "\n").strip();
    }

    /** Null if it is blank, or cannot be read; the latter stops {@link #write}. */
    public @Nullable LocalDate date(String name) {
        return read(name, typed -> InputParser.date(name, typed));
    }

    /** As {@link #date}. */
    public @Nullable BigDecimal number(String name) {
        return read(name, typed -> InputParser.number(name, typed, visitor.getLanguage()));
    }

    /**
     * Makes a write under the form's key. Read the fields first.
     *
     * @throws Refusal if a field could not be read, or the service refuses
     */
    public <T> T write(Function<String, T> write) {
        Refusal.ifAny(unreadable.stream().distinct().toList());
        try {
            return write.apply(getKey());
        } catch (Refusal refusal) {
            if (refusal.faults().stream().noneMatch(fault -> fault.code().equals(Idempotency.KEY_REUSED))) {
                throw refusal;
            }
            key = UUID.randomUUID().toString();
            Text message = new Text(
                    "Эта форма уже была принята с другим содержанием. Проверьте результат, прежде чем отправлять её снова.",
                    "This form has already been accepted with other contents. Check the outcome before you send it again.");
            throw new Refusal(refusal.kind(), "form", Idempotency.KEY_REUSED, message);
        }
    }

    private <T> @Nullable T read(String name, Function<String, T> reader) {
        String typed = text(name);
        try {
            return typed == null ? null : reader.apply(typed);
        } catch (Refusal refusal) {
            unreadable.addAll(refusal.faults());
            return null;
        }
    }
}
