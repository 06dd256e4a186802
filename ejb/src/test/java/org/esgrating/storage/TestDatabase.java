package org.esgrating.storage;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A new, migrated database on the real PostgreSQL that all tests of this JVM share. */
public final class TestDatabase implements AutoCloseable {

    private static EmbeddedPostgres server;
    private static int created;

    private final PGSimpleDataSource source = new PGSimpleDataSource();
    private final EntityManagerFactory factory;
    private final ThreadLocal<EntityManager> current = new ThreadLocal<>();

    public TestDatabase() {
        String name = create();
        source.setUrl("jdbc:postgresql://127.0.0.1:" + server.getPort() + "/" + name + "?user=postgres");
        factory = Persistence.createEntityManagerFactory(
                "esg",
                Map.of(
                        "jakarta.persistence.transactionType", "RESOURCE_LOCAL",
                        "jakarta.persistence.jtaDataSource", "",
                        "jakarta.persistence.jdbc.url", source.getUrl(),
                        "jakarta.persistence.jdbc.user", "postgres",
                        "eclipselink.session-name", name));
    }

    public DataSource dataSource() {
        return source;
    }

    /** Like the container's: it stands for the entity manager of the calling thread's transaction. */
    public EntityManager entityManager() {
        return (EntityManager) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {EntityManager.class}, (proxy, method, arguments) -> {
                    try {
                        return method.invoke(current.get(), arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    /** Runs the work in a transaction of its own, which commits unless the work throws. */
    public <T> T inTransaction(Supplier<T> work) {
        EntityManager outer = current.get();
        EntityManager em = factory.createEntityManager();
        current.set(em);
        try {
            em.getTransaction().begin();
            T result = work.get();
            em.getTransaction().commit();
            return result;
        } finally {
            if (em.getTransaction().isActive()) {
                em.getTransaction().rollback();
            }
            em.close();
            current.set(outer);
        }
    }

    public void run(Runnable work) {
        inTransaction(() -> {
            work.run();
            return null;
        });
    }

    /** Runs SQL behind the application's back. */
    public void execute(String sql) {
        execute(source, sql);
    }

    @Override
    public void close() {
        factory.close();
    }

    private static synchronized String create() {
        if (server == null) {
            try {
                server = EmbeddedPostgres.builder()
                        .setServerConfig("listen_addresses", "127.0.0.1")
                        .setOverrideWorkingDirectory(new File("target/postgresql").getAbsoluteFile())
                        .setLocaleConfig("locale-provider", "builtin")
                        .setLocaleConfig("builtin-locale", "C.UTF-8")
                        .start();
            } catch (IOException e) {
                throw new IllegalStateException(e);
            }
            execute(server.getPostgresDatabase(), "create database migrated");
            Database.migrate(server.getDatabase("postgres", "migrated"));
        }
        String name = "test" + ++created;
        execute(server.getPostgresDatabase(), "create database " + name + " template migrated");
        return name;
    }

    private static void execute(DataSource target, String sql) {
        try (Connection connection = target.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }
}
