package org.esgrating.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The pool's data source, whose connections can all be broken off. A socket timeout would do that too, but could
 * not tell a silent database from a long statement. The server's pool makes the instances, hence the static state.
 */
public class AbortableSource extends ConfiguredSource {

    private static final long serialVersionUID = 1L;
    private static final Logger LOG = Logger.getLogger(AbortableSource.class.getName());
    private static final Set<Connection> GIVEN = Collections.newSetFromMap(new WeakHashMap<>());

    private static final int FIRST_ATTEMPTS = 10;

    private volatile boolean hasConnected;

    @Override
    public Connection getConnection(@Nullable String user, @Nullable String password) throws SQLException {
        Connection connection = connect(user, password);

        synchronized (GIVEN) {
            GIVEN.add(connection);
        }
        return connection;
    }

    /** The first connection loads the driver, which on a busy machine outlasts the timeout; the start would then fail. */
    private Connection connect(@Nullable String user, @Nullable String password) throws SQLException {
        for (int attempt = 1; ; attempt++) {
            try {
                Connection connection = super.getConnection(user, password);
                hasConnected = true;
                return connection;
            } catch (SQLException e) {
                if (hasConnected || attempt == FIRST_ATTEMPTS || !Outage.caused(e)) {
                    throw e;
                }
            }
        }
    }

    /** Closes the socket of every connection, so that whoever waits on one fails, and says how many there were. */
    public static int abortAll() {
        List<Connection> connections;
        synchronized (GIVEN) {
            connections = List.copyOf(GIVEN);
            GIVEN.clear();
        }
        for (Connection connection : connections) {
            try {
                connection.abort(Runnable::run);
            } catch (SQLException e) {
                LOG.log(Level.WARNING, "A connection could not be broken off", e);
            }
        }
        return connections.size();
    }
}
