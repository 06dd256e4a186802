package org.esgrating.it.servers;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Set;

/** Ports for test servers: free ones, or consecutive ones from {@code -Desg.it.firstPort}. */
public final class Ports {

    private static final Set<Integer> GIVEN = new HashSet<>();

    private Ports() {}

    public static synchronized int next() throws IOException {
        Integer first = Integer.getInteger("esg.it.firstPort");
        int port;
        do {
            port = first == null ? free() : first + GIVEN.size();
        } while (!GIVEN.add(port));
        return port;
    }

    private static int free() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
