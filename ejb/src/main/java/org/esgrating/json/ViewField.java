package org.esgrating.json;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.view.BothLanguages;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/** One field of a view, as the annotations of {@link org.esgrating.view} describe it. */
public record ViewField(String name, Method accessor, boolean inline, boolean omitNull, boolean bothLanguages) {

    private static final ClassValue<List<ViewField>> FIELDS = new ClassValue<>() {
        @Override
        protected List<ViewField> computeValue(Class<?> view) {
            Stream<Method> components = Stream.of(view.getRecordComponents()).map(RecordComponent::getAccessor);
            Stream<Method> computed = Stream.of(view.getMethods())
                    .filter(method -> method.isAnnotationPresent(Shown.class) && !method.isBridge())
                    .sorted(Comparator.comparing(Method::getName));
            return Stream.concat(components, computed)
                    .distinct()
                    .filter(method -> !method.isAnnotationPresent(Hidden.class))
                    .map(ViewField::of)
                    .toList();
        }
    };

    /** The fields of a record: its components in their order, then its shown methods by name. */
    public static List<ViewField> allOf(Class<?> view) {
        if (!view.isRecord()) {
            throw new IllegalArgumentException("A reply cannot hold a " + view.getName() + ": it is not a record");
        }
        return FIELDS.get(view);
    }

    public AnnotatedType type() {
        return accessor.getAnnotatedReturnType();
    }

    /** The constants that key a map which is put inline. */
    public List<Enum<?>> keys() {
        Class<?> key = (Class<?>) ((ParameterizedType) accessor.getGenericReturnType()).getActualTypeArguments()[0];
        return List.of((Enum<?>[]) key.getEnumConstants());
    }

    @Nullable
    Object valueIn(Object view) {
        try {
            return accessor.invoke(view);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + accessor, e);
        }
    }

    private static ViewField of(Method accessor) {
        accessor.setAccessible(true);
        Shown shown = accessor.getAnnotation(Shown.class);
        return new ViewField(
                shown == null || shown.value().isEmpty() ? accessor.getName() : shown.value(),
                accessor,
                accessor.isAnnotationPresent(Inline.class),
                accessor.isAnnotationPresent(OmitNull.class),
                accessor.isAnnotationPresent(BothLanguages.class)
                        || accessor.getDeclaringClass().isAnnotationPresent(BothLanguages.class));
    }
}
