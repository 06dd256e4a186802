package org.esgrating.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the command line and the environment ask for. An empty variable counts as unset. */
record Settings(
        Endpoint endpoint,
        List<String> javaOptions,
        Optional<Path> logFile,
        Path dataDirectory,
        Optional<DatabaseAddress> outsideDatabase,
        Optional<Path> backup,
        boolean demo) {

    static final String HELP = """
            ./run [--help | --version | --demo | --backup FOLDER | --check FILE [--resolved FILE]]

            --demo fills an empty database with invented entities, ratings and accounts.
            --demo заполняет пустую базу вымышленными объектами, рейтингами и учётными записями.

            --backup copies the embedded database into a new folder, while the service runs or not.
            --backup копирует встроенную базу данных в новую папку; останавливать сервис не нужно.
            --check compiles a scorecard's definition and runs its cases; --resolved saves its whole text.
            --check проверяет определение методологии и его примеры; --resolved сохраняет его полный текст.

            Starts the ESG Rating Service. Environment variables:
              ESG_PORT       HTTP port (8080)
              ESG_HOST       address to listen on (127.0.0.1)
              ESG_DATA_DIR   folder of the embedded database (./data)
              ESG_DB_URL, ESG_DB_USER, ESG_DB_PASSWORD  an outside PostgreSQL in its place
              ESG_ADMIN_PASSWORD  password of the user admin (generated and printed once)
              ESG_SCORING_NEEDS_ACCOUNT  true to close scoring to strangers (false)
              ESG_PUBLIC_REGISTER        true to let anyone read what is published (false)
              ESG_LOG_FILE   where to keep the server's log (server.log in the data folder)
              ESG_JAVA_OPTS  options for the server's JVM, such as -Xmx2g

            Запускает сервис ESG-рейтингов. Переменные окружения:
              ESG_PORT       порт HTTP (8080)
              ESG_HOST       адрес, на котором сервис принимает запросы (127.0.0.1)
              ESG_DATA_DIR   папка встроенной базы данных (./data)
              ESG_DB_URL, ESG_DB_USER, ESG_DB_PASSWORD  внешний PostgreSQL вместо неё
              ESG_ADMIN_PASSWORD  пароль пользователя admin (создаётся и выводится один раз)
              ESG_SCORING_NEEDS_ACCOUNT  true — расчёт только с учётной записью (false)
              ESG_PUBLIC_REGISTER        true — опубликованное доступно всем (false)
              ESG_LOG_FILE   файл журнала сервера (server.log в папке данных)
              ESG_JAVA_OPTS  параметры JVM сервера, например -Xmx2g""";

    static Settings read(List<String> arguments, Map<String, String> environment) throws LaunchException {
        boolean backsUp = arguments.contains("--backup");
        if (backsUp && (arguments.size() != 2 || arguments.get(1).startsWith("--"))) {
            throw new LaunchException(
                    "Name one new folder: ./run --backup FOLDER.", "Укажите одну новую папку: ./run --backup ПАПКА.");
        }
        List<String> unknown =
                arguments.stream().filter(each -> !each.equals("--demo")).toList();
        if (!backsUp && !unknown.isEmpty()) {
            throw new LaunchException(
                    "Unknown option \"" + unknown.get(0) + "\". See ./run --help.",
                    "Неизвестный параметр «" + unknown.get(0) + "». Справка: ./run --help.");
        }
        return new Settings(
                Endpoint.parse(
                        variable(environment, "ESG_HOST").orElse("127.0.0.1"),
                        variable(environment, "ESG_PORT").orElse("8080")),
                variable(environment, "ESG_JAVA_OPTS")
                        .map(options -> List.of(options.split("\\s+")))
                        .orElse(List.of()),
                variable(environment, "ESG_LOG_FILE").map(file -> Path.of(file).toAbsolutePath()),
                Path.of(variable(environment, "ESG_DATA_DIR").orElse("data"))
                        .toAbsolutePath()
                        .normalize(),
                variable(environment, "ESG_DB_URL")
                        .map(url -> new DatabaseAddress(
                                url,
                                variable(environment, "ESG_DB_USER").orElse("postgres"),
                                environment.getOrDefault("ESG_DB_PASSWORD", ""))),
                backsUp ? Optional.of(Path.of(arguments.get(1)).toAbsolutePath().normalize()) : Optional.empty(),
                arguments.contains("--demo"));
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
