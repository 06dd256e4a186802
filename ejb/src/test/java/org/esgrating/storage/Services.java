package org.esgrating.storage;

import jakarta.annotation.Resource;
import jakarta.ejb.EJB;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceContext;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.esgrating.methodology.Catalog;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.methodology.bik.BikService;
import org.esgrating.methodology.expertra.ExpertRaService;
import org.esgrating.methodology.nkr.NkrService;

/**
 * Services on a test database, wired as the container wires them: one instance of each, with its injected fields
 * filled. There are no interceptors, so a test opens the transactions, and roles are tested on a real server.
 */
public final class Services implements AutoCloseable {

    public final TestDatabase database = new TestDatabase();
    public final TestClock clock = new TestClock();
    public final TestCaller caller = new TestCaller();

    private final List<Object> beans =
            new ArrayList<>(List.of(clock, caller, database.entityManager(), database.dataSource()));

    /** With a catalog of the three scorecards and these others. */
    public Services(List<Class<? extends MethodologyService>> otherMethodologies) {
        beans.add(Catalog.of(Stream.concat(
                        Stream.of(BikService.class, ExpertRaService.class, NkrService.class),
                        otherMethodologies.stream())
                .<MethodologyService>map(this::get)
                .toList()));
    }

    public Services() {
        this(List.of());
    }

    /** Supplies a bean that cannot be built here, before anything that needs it. */
    public Services with(Object bean) {
        beans.add(0, bean);
        return this;
    }

    public synchronized <T> T get(Class<T> type) {
        return beans.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseGet(() -> build(type));
    }

    @Override
    public void close() {
        database.close();
    }

    private <T> T build(Class<T> type) {
        try {
            Constructor<T> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            T bean = constructor.newInstance();
            beans.add(bean);
            for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
                for (Field field : owner.getDeclaredFields()) {
                    if (Stream.of(Inject.class, EJB.class, Resource.class, PersistenceContext.class)
                            .anyMatch(field::isAnnotationPresent)) {
                        field.setAccessible(true);
                        field.set(bean, get(field.getType()));
                    }
                }
            }
            return bean;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot build " + type + "; supply one through with()", e);
        }
    }
}
