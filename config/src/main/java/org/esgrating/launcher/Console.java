package org.esgrating.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;

/** The terminal. It writes UTF-8 whatever the locale, since Java would print Russian as "?" under LANG=C. */
final class Console {

    private final PrintStream out = new PrintStream(System.out, true, UTF_8);
    private final PrintStream err = new PrintStream(System.err, true, UTF_8);

    void say(String english, String russian) {
        print(english + System.lineSeparator() + russian);
    }

    void print(String text) {
        out.println(text);
    }

    void warn(String text) {
        err.println(text);
    }
}
