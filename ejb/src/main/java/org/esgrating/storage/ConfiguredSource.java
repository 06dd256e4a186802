package org.esgrating.storage;

import static java.util.Objects.requireNonNull;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** The driver's data source, set up as every connection of the service needs. What the URL itself says wins. */
public class ConfiguredSource extends PGSimpleDataSource {

    private static final long serialVersionUID = 1L;
    private static final int SECONDS_TO_CONNECT = 2;
    private static final int SECONDS_TO_SIGN_IN = 3;

    private boolean limitsOnlySignIn;

    @Override
    public void setUrl(String url) {
        super.setUrl(url);
        Properties given = requireNonNull(Driver.parseURL(url, null));
        setUser(given.getProperty("user", System.getenv().getOrDefault("ESG_DB_USER", "postgres")));
        setPassword(given.getProperty("password", System.getenv("ESG_DB_PASSWORD")));
        int hosts = getServerNames().length;
        limitsOnlySignIn = !given.containsKey("socketTimeout");
        Map.of(
                        PGProperty.CONNECT_TIMEOUT,
                        SECONDS_TO_CONNECT,
                        // The login timeout covers all hosts together, so a silent one needs a limit of its own.
                        PGProperty.SOCKET_TIMEOUT,
                        hosts > 1 ? SECONDS_TO_CONNECT : SECONDS_TO_SIGN_IN,
                        PGProperty.LOGIN_TIMEOUT,
                        SECONDS_TO_SIGN_IN * hosts,
                        PGProperty.TARGET_SERVER_TYPE,
                        hosts > 1 ? "primary" : "any",
                        PGProperty.TCP_KEEP_ALIVE,
                        true)
                .forEach((property, usual) ->
                        setProperty(property, given.getProperty(property.getName(), usual.toString())));
    }

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        Connection connection = super.getConnection(user, password);
        try {
            prepare(connection);
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    private void prepare(Connection connection) throws SQLException {
        // Writers wait for a lock and then read what its holder committed, which a stricter default would refuse.
        connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
        PGConnection postgres = connection.unwrap(PGConnection.class);
        try (Statement sql = connection.createStatement();
                ResultSet backend = sql.executeQuery("select pg_backend_pid() as pid")) {
            // A pooler such as PgBouncer announces a process of its own, and may send each transaction to another
            // server connection, which lacks the statements that were prepared on this one.
            if (backend.next() && backend.getInt("pid") != postgres.getBackendPID()) {
                postgres.setPrepareThreshold(0);
            }
        }
        if (limitsOnlySignIn) {
            connection.setNetworkTimeout(Runnable::run, 0);
        }
    }
}
