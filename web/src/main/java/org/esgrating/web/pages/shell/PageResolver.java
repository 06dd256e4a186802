package org.esgrating.web.pages.shell;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import java.beans.Introspector;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets an expression read the areas of {@link Messages}, and both the components and the getters of a record. Expression
 * Language 5 reads only its getters, and 6, which Payara 7 has, only its components.
 */
public class PageResolver extends ELResolver {

    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Upper}.*)");
    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> accessors = new HashMap<>();
            for (Method method : type.getMethods()) {
                Matcher getter = GETTER.matcher(method.getName());
                if (getter.matches() && method.getParameterCount() == 0 && method.trySetAccessible()) {
                    accessors.put(Introspector.decapitalize(getter.group(1)), method);
                }
            }
            for (RecordComponent component : type.getRecordComponents()) {
                accessors.put(component.getName(), component.getAccessor());
            }
            return accessors;
        }
    };

    @Override
    public @Nullable Object getValue(ELContext context, @Nullable Object base, @Nullable Object property) {
        if (base instanceof Messages messages && property instanceof String area) {
            context.setPropertyResolved(base, property);
            return messages.area(area);
        }
        Method accessor =
                base instanceof Record ? ACCESSORS.get(base.getClass()).get(property) : null;
        if (accessor == null) {
            return null;
        }
        context.setPropertyResolved(base, property);
        try {
            return accessor.invoke(base);
        } catch (ReflectiveOperationException e) {
            throw new ELException(e);
        }
    }

    @Override
    public @Nullable Class<?> getType(ELContext context, @Nullable Object base, @Nullable Object property) {
        return null;
    }

    @Override
    public void setValue(ELContext context, @Nullable Object base, @Nullable Object property, @Nullable Object value) {
        // Nothing that it resolves can be written.
    }

    @Override
    public boolean isReadOnly(ELContext context, @Nullable Object base, @Nullable Object property) {
        return true;
    }

    @Override
    public @Nullable Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
        return null;
    }
}
