package org.esgrating.launcher;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;

/** Where a database is, and how to sign in to it. */
record DatabaseAddress(String url, String user, String password) {

    private static final String URL_START = "jdbc:postgresql:";

    static DatabaseAddress embedded(int port, String password) {
        return new DatabaseAddress(URL_START + "//127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    /** What tells the application where its database is. */
    Map<String, String> variables() {
        return Map.of("ESG_DB_URL", url, "ESG_DB_USER", user, "ESG_DB_PASSWORD", password);
    }

    Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.putAll(Map.of("user", user, "password", password, "loginTimeout", "20"));
        return DriverManager.getConnection(url, properties);
    }

    /** Finds a wrong setting at once; the server would bury it in a failed deployment. */
    DatabaseAddress requireReachable() throws LaunchException {
        if (!url.startsWith(URL_START)) {
            throw new LaunchException(
                    "ESG_DB_URL takes the form jdbc:postgresql://host:5432/database.",
                    "ESG_DB_URL записывается так: jdbc:postgresql://host:5432/database.");
        }
        try {
            connect().close();
            return this;
        } catch (SQLException e) {
            // The address may hold a password.
            String reason = String.valueOf(e.getMessage()).replace(url, "ESG_DB_URL");
            throw new LaunchException(
                    "Cannot connect to the database; check ESG_DB_URL, ESG_DB_USER and ESG_DB_PASSWORD. " + reason,
                    "Нет связи с базой данных; проверьте ESG_DB_URL, ESG_DB_USER и ESG_DB_PASSWORD.");
        }
    }

    @Override
    public String toString() {
        return "the database of " + user;
    }
}
