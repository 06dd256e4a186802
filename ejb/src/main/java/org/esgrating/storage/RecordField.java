package org.esgrating.storage;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A component of a request's record, with its value.
 *
 * @param given false for what an old constructor would leave: null, an empty collection or a primitive false
 */
record RecordField(String name, @Nullable Object value, boolean given) {

    // An import has 100,000 rows, and the JDK builds these anew for each call.
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            components.forEach(component -> component.getAccessor().setAccessible(true));
            return components;
        }
    };

    static List<RecordField> of(Record record) {
        return COMPONENTS.get(record.getClass()).stream()
                .map(component -> read(record, component))
                .toList();
    }

    private static RecordField read(Record record, RecordComponent component) {
        try {
            Object value = component.getAccessor().invoke(record);
            boolean absent = value == null
                    || (value instanceof Collection<?> items && items.isEmpty())
                    || (value instanceof Map<?, ?> map && map.isEmpty())
                    || (component.getType() == boolean.class && value.equals(false));
            return new RecordField(component.getName(), value, !absent);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
