package org.esgrating.storage;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Defines the data source and migrates it. A bean that reads at start-up declares {@code @DependsOn("Database")}. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
@DataSourceDefinition(
        name = Database.DATA_SOURCE,
        className = "org.esgrating.storage.AbortableSource",
        url = "${ENV=ESG_DB_URL}",
        user = "${ENV=ESG_DB_USER:postgres}",
        password = "${ENV=ESG_DB_PASSWORD}",
        minPoolSize = 0,
        initialPoolSize = 0,
        maxPoolSize = 32,
        properties = {
            "connectTimeout=2",
            "loginTimeout=3",
            "tcpKeepAlive=true",
            "fish.payara.max-wait-time-in-millis=3000",
            "fish.payara.is-connection-validation-required=true",
            "fish.payara.connection-validation-method=custom-validation",
            "fish.payara.validation-classname=org.glassfish.api.jdbc.validation.PostgresConnectionValidation"
        })
public class Database {

    public static final String DATA_SOURCE = "java:app/jdbc/esg";

    @Resource(lookup = DATA_SOURCE)
    DataSource source;

    /** Flyway holds a lock in the database, so nodes that start together migrate it once. */
    static void migrate(DataSource source) {
        Flyway.configure(Database.class.getClassLoader())
                .dataSource(source)
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }

    @PostConstruct
    void start() {
        migrate(source);
    }
}
