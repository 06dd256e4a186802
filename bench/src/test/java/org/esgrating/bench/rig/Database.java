package org.esgrating.bench.rig;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A PostgreSQL that takes writes, and what a drill can do to it. */
public interface Database {

    /** Starts the server, on its old data and port if it has run before, and returns once it accepts connections. */
    void start() throws IOException;

    /** Ends every process of the server with SIGKILL. */
    void kill();

    /** Makes the server fall silent, as behind a broken network: connections stay open, and nothing answers. */
    void freeze();

    void thaw();

    /** As a superuser. */
    Connection connect() throws SQLException;

    /** The number of rows in {@code select … from} this. */
    default long count(String rows) {
        try (Connection connection = connect();
                Statement query = connection.createStatement();
                ResultSet result = query.executeQuery("select count(*) as number from " + rows)) {
            result.next();
            return result.getLong("number");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
