package org.esgrating.bench.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Passes connections on to a port of 127.0.0.1, and on demand breaks one just as a chosen answer comes back. */
public final class Relay {

    private static final int CHUNK = 65_536;

    private record Cut(String request, String answer) {}

    private final ServerSocket listener = new ServerSocket(Rig.nextPort(), 100, InetAddress.getLoopbackAddress());
    private final AtomicReference<@Nullable Cut> wanted = new AtomicReference<>();
    private final int target;
    private final AtomicInteger cuts = new AtomicInteger();

    public Relay(int target) throws IOException {
        this.target = target;
        inBackground(this::accept);
    }

    public int port() {
        return listener.getLocalPort();
    }

    /** A client with no account, if the target is a node. */
    public Client client() {
        return Client.of("http://127.0.0.1:" + port());
    }

    /** On the next connection that sends the first text, drops the answer that has the second, and hangs up. */
    public void cutNext(String request, String answer) {
        wanted.set(new Cut(request, answer));
    }

    public int cuts() {
        return cuts.get();
    }

    private void accept() {
        while (true) {
            try {
                connect(listener.accept());
            } catch (IOException e) {
                System.err.println("The relay could not pass a connection on: " + e);
            }
        }
    }

    private void connect(Socket client) throws IOException {
        Socket server;
        try {
            server = new Socket(InetAddress.getLoopbackAddress(), target);
        } catch (IOException refused) {
            client.close();
            throw refused;
        }
        AtomicReference<@Nullable Cut> due = new AtomicReference<>();
        inBackground(() -> pass(client, server, request -> {
            Cut cut = wanted.get();
            if (cut != null && request.contains(cut.request()) && wanted.compareAndSet(cut, null)) {
                due.set(cut);
            }
            return true;
        }));
        inBackground(() -> pass(server, client, answer -> {
            Cut cut = due.get();
            boolean drop = cut != null && answer.contains(cut.answer());
            cuts.addAndGet(drop ? 1 : 0);
            return !drop;
        }));
    }

    private static void pass(Socket from, Socket to, Predicate<String> mayPass) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] chunk = new byte[CHUNK];
            int length = from.getInputStream().read(chunk);
            while (length > 0 && mayPass.test(new String(chunk, 0, length, ISO_8859_1))) {
                to.getOutputStream().write(chunk, 0, length);
                length = from.getInputStream().read(chunk);
            }
        } catch (IOException ignored) {
            // One side has hung up, and now the other is hung up on.
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }
}
