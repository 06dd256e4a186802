package org.esgrating.storage;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Defines the data source and migrates it. A bean that reads at start-up declares {@code @DependsOn("Database")}. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
@DataSourceDefinition(
        name = Database.DATA_SOURCE,
        className = "org.esgrating.storage.AbortableSource",
        url = "${ENV=ESG_DB_URL}",
        minPoolSize = 0,
        initialPoolSize = 0,
        maxPoolSize = 32,
        properties = {
            "fish.payara.max-wait-time-in-millis=3000",
            "fish.payara.is-connection-validation-required=true",
            "fish.payara.connection-validation-method=custom-validation",
            "fish.payara.validation-classname=org.glassfish.api.jdbc.validation.PostgresConnectionValidation"
        })
public class Database {

    public static final String DATA_SOURCE = "java:app/jdbc/esg";

    private static final Logger LOG = Logger.getLogger(Database.class.getName());
    private static final Set<MigrationState> FROM_A_LATER_VERSION =
            Set.of(MigrationState.FUTURE_SUCCESS, MigrationState.FUTURE_FAILED);
    private static final String RIGHTS = """
            select current_setting('transaction_read_only') = 'on' as read_only,
                   has_schema_privilege(current_schema(), 'create') or to_regclass('flyway_schema_history') is not null as may_use
            """;

    @Resource(lookup = DATA_SOURCE)
    DataSource source;

    /**
     * Flyway holds a lock in the database, so nodes that start together migrate it once.
     *
     * @throws IllegalStateException in words for the operator, if the service must not run on this database
     */
    static void migrate(DataSource source) {
        requireWritable(source);
        Flyway flyway = Flyway.configure(Database.class.getClassLoader())
                .dataSource(source)
                .failOnMissingLocations(true)
                .load();
        // Flyway itself passes over migrations that it does not know.
        if (Stream.of(flyway.info().applied()).map(MigrationInfo::getState).anyMatch(FROM_A_LATER_VERSION::contains)) {
            throw unusable(
                    "A later version of the service has upgraded this database. Run that version, or restore the backup from before the upgrade.",
                    "Эту базу данных обновила более поздняя версия сервиса. Запустите её или восстановите копию, сделанную до обновления.");
        }
        flyway.migrate();
    }

    @PostConstruct
    void start() {
        try {
            migrate(source);
        } catch (IllegalStateException | FlywayException failure) {
            // The server buries the cause under failures of its own. The launcher knows this line by its first words.
            LOG.severe(() -> "The database cannot be used: "
                    + String.valueOf(failure.getMessage()).replaceAll("\\s+", " "));
            throw failure;
        }
    }

    private static void requireWritable(DataSource source) {
        try (Connection connection = source.getConnection();
                Statement sql = connection.createStatement();
                ResultSet found = sql.executeQuery(RIGHTS)) {
            found.next();
            if (found.getBoolean("read_only")) {
                throw unusable(
                        "It is read-only, as a standby is. Point ESG_DB_URL at the primary, or list both hosts in it.",
                        "База доступна только для чтения, как реплика. Укажите в ESG_DB_URL основной сервер или оба.");
            }
            if (!found.getBoolean("may_use")) {
                throw unusable(
                        "Its user may not create tables in it. Make that user the database's owner, or grant it USAGE and CREATE on the schema.",
                        "У пользователя нет права создавать таблицы. Сделайте его владельцем базы или выдайте права USAGE и CREATE на схему.");
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
    }

    private static IllegalStateException unusable(String english, String russian) {
        return new IllegalStateException(english + " / " + russian);
    }
}
