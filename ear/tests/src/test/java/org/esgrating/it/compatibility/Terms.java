package org.esgrating.it.compatibility;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * An interface as a set of lines, so that two versions compare by set difference. A <em>promise</em> is something
 * that a client may rely on, and must stay. A <em>demand</em> is something that a client must do or cope with, and
 * may not be added to anything that already existed.
 */
record Terms(SortedSet<String> lines) {

    private static final String DEMAND = " ! ";

    Terms() {
        this(new TreeSet<>());
    }

    static Terms parse(String text) {
        return new Terms(new TreeSet<>(text.lines().toList()));
    }

    void promise(String what) {
        lines.add(what);
    }

    /** A demand on the users of {@code owner}, which is itself a promise. */
    void demand(String owner, String what) {
        lines.add(owner + DEMAND + what);
    }

    /** What would break a client that was written against the released terms. */
    List<String> breaksSince(Terms released) {
        Stream<String> withdrawn = released.lines.stream()
                .filter(line -> !line.contains(DEMAND) && !lines.contains(line))
                .map(line -> "gone or changed: " + line);
        Set<String> before = released.lines;
        Stream<String> imposed = lines.stream()
                .filter(line -> line.contains(DEMAND) && !before.contains(line))
                .filter(line -> before.contains(line.substring(0, line.indexOf(DEMAND))))
                .map(line -> "newly demanded: " + line);
        return Stream.concat(withdrawn, imposed).toList();
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
