package org.esgrating.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Starts the service, says when it is ready, and stays until it is stopped.
 *
 * <p>The system property {@code esg.home} names the folder with {@code esg-rating.war} and the jars of Payara Micro,
 * and {@code esg.examples} the folder of example requests.
 */
public final class Launcher {

    private final Console console = new Console();
    private final Running running = new Running();

    private Launcher() {}

    public static void main(String[] args) throws InterruptedException {
        System.exit(new Launcher().run(List.of(args)));
    }

    private int run(List<String> arguments) throws InterruptedException {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            console.print(Settings.HELP);
            return 0;
        }
        if (arguments.contains("--version")) {
            console.print("ESG Rating Service "
                    + Objects.toString(Launcher.class.getPackage().getImplementationVersion(), "unpackaged"));
            return 0;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(running::stop, "stop"));
        try {
            if (!arguments.isEmpty() && arguments.get(0).equals("--check")) {
                return DefinitionChecker.run(
                        Path.of(System.getProperty("esg.home", ".")), arguments.subList(1, arguments.size()));
            }
            Settings settings = Settings.read(arguments, System.getenv());
            if (settings.backup().isPresent()) {
                backUp(settings, settings.backup().get());
            } else {
                serve(settings);
            }
            return 0;
        } catch (LaunchException e) {
            return fail(e);
        } catch (IOException e) {
            return fail(new LaunchException("The service could not start: " + e, "Не удалось запустить сервис: " + e));
        }
    }

    private void backUp(Settings settings, Path target) throws LaunchException, IOException {
        if (settings.outsideDatabase().isPresent()) {
            throw new LaunchException(
                    "--backup is for the embedded database. Back up the one of ESG_DB_URL with pg_dump.",
                    "--backup работает только со встроенной базой. Базу из ESG_DB_URL копируйте с помощью pg_dump.");
        }
        Backup.make(settings.dataDirectory(), target, running, console);
    }

    private void serve(Settings settings) throws LaunchException, IOException, InterruptedException {
        settings.endpoint().requireFree();
        console.say("Starting the ESG Rating Service...", "Сервис ESG-рейтингов запускается...");
        if (MicroServer.needsMicro6()) {
            console.say(
                    "On this Java it runs on Payara Micro 6, which gets no more security fixes. With Java 21 or newer it runs on Micro 7.",
                    "На этой версии Java используется Payara Micro 6, для которого больше не выходят исправления безопасности. С Java 21 и новее используется Micro 7.");
        }
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        WorkDirectory work = running.start(() -> WorkDirectory.createIn(temporary));
        // The embedded database's library leaves a temporary folder, which should go with the rest.
        System.setProperty("java.io.tmpdir", work.path().toString());

        Path home = Path.of(System.getProperty("esg.home", "."));
        DatabaseAddress database = settings.outsideDatabase().isPresent()
                ? settings.outsideDatabase().get().requireReachable()
                : running.start(() -> EmbeddedDatabase.start(settings.dataDirectory(), console, running::isStopping))
                        .address();
        ServerLog log = ServerLog.open(settings);
        Demo demo = new Demo();
        Map<String, String> variables = settings.demo() ? demo.addTo(database.variables()) : database.variables();
        MicroServer server = running.start(() -> MicroServer.start(home, settings, variables, work.path(), log));
        boolean ready = new Readiness(settings.endpoint(), log).await(server);
        showOnce(work.path().resolve(MicroServer.ADMIN_PASSWORD_FILE));
        if (!ready) {
            throw failure("The application did not start.", "Приложение не запустилось.", log);
        }
        if (settings.demo() && !demo.fill(settings.endpoint(), console)) {
            throw failure("The demonstration could not be prepared.", "Не удалось подготовить демонстрацию.", log);
        }
        announce(settings.endpoint(), log);
        if (!server.awaitRequestedStop()) {
            throw failure("The server stopped unexpectedly.", "Сервер неожиданно остановился.", log);
        }
    }

    private void showOnce(Path generatedPassword) throws IOException {
        if (Files.exists(generatedPassword)) {
            console.print("""

                    Password of the user admin / Пароль пользователя admin: %s
                    Keep it: it is shown only once / Сохраните его: он показывается один раз""".formatted(Files.readString(generatedPassword).strip()));
            Files.delete(generatedPassword);
        }
    }

    private void announce(Endpoint endpoint, ServerLog log) {
        Path example = Path.of(System.getProperty("esg.examples", "examples"), "bik-region.json");
        console.print("""

                Ready / Готово: %1$s/

                Score an invented region / Оцените вымышленный регион:
                  curl -H 'Content-Type: application/json' -d '@%2$s' %1$s/api/v1/methodologies/bik/score

                Log / Журнал: %3$s
                Ctrl-C stops the service / Ctrl-C останавливает сервис""".formatted(endpoint.url(), example.normalize(), log.path()));
    }

    private LaunchException failure(String english, String russian, ServerLog log) throws InterruptedException {
        if (running.isStopping()) {
            return new LaunchException(english, russian);
        }
        log.awaitEnd();
        log.errors().forEach(console::warn);
        return new LaunchException(english + " Its log: " + log.path(), russian + " Журнал: " + log.path());
    }

    private int fail(LaunchException e) {
        // After Ctrl-C the server's exit is no news.
        if (!running.isStopping()) {
            console.warn(e.inBothLanguages());
        }
        return 1;
    }
}
