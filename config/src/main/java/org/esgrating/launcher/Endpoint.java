package org.esgrating.launcher;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.Optional;

/** The address and port that the service listens on. */
record Endpoint(InetAddress address, int port) {

    private static final int HIGHEST_PORT = 65_535;
    private static final int FIRST_UNPRIVILEGED_PORT = 1024;

    static Endpoint parse(String host, String port) throws LaunchException {
        int number = port.matches("[0-9]{1,5}") ? Integer.parseInt(port) : 0;
        if (number < 1 || number > HIGHEST_PORT) {
            throw new LaunchException(
                    "ESG_PORT is \"" + port + "\"; it must be a whole number from 1 to 65535.",
                    "В ESG_PORT указано «" + port + "», а нужно целое число от 1 до 65535.");
        }
        return new Endpoint(resolve(host).orElseThrow(() -> notThisMachine(host)), number);
    }

    /** Payara Micro runs on the IPv4 stack alone. */
    private static Optional<InetAddress> resolve(String host) {
        try {
            return Arrays.stream(InetAddress.getAllByName(host))
                    .filter(Inet4Address.class::isInstance)
                    .findFirst();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    /** Where a client on this machine finds the service. */
    String url() {
        return "http://" + (address.isAnyLocalAddress() ? "127.0.0.1" : address.getHostAddress()) + ":" + port;
    }

    void requireFree() throws LaunchException, IOException {
        String host = address.getHostAddress();
        if (!address.isAnyLocalAddress()
                && !address.isLoopbackAddress()
                && NetworkInterface.getByInetAddress(address) == null) {
            throw notThisMachine(host);
        }
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
        } catch (IOException e) {
            boolean privileged = port < FIRST_UNPRIVILEGED_PORT;
            String example = "ESG_PORT=" + (privileged || port == HIGHEST_PORT ? 8080 : port + 1) + " ./run";
            throw new LaunchException(
                    "Port %d on %s is already in use%s. Choose another, for example: %s"
                            .formatted(port, host, privileged ? ", or is open to root only" : "", example),
                    "Порт %d на %s уже занят%s. Выберите другой, например: %s"
                            .formatted(port, host, privileged ? " или доступен только root" : "", example));
        }
    }

    private static LaunchException notThisMachine(String host) {
        return new LaunchException(
                "ESG_HOST is \"" + host + "\"; it must be an IPv4 address or a name of this machine, or 0.0.0.0.",
                "В ESG_HOST указано «" + host + "», а нужен IPv4-адрес или имя этого компьютера либо 0.0.0.0.");
    }
}
