package org.esgrating.scoring.rule;

import java.util.List;

/** A trace step in short strings. */
final class Steps {

    private Steps() {}

    /** Each match as {@code "KIND [questions] met value"}. */
    static List<String> matches(TraceStep step) {
        return step.matches().stream()
                .map(match -> match.kind() + " " + match.questions() + " " + match.met() + " " + match.value())
                .toList();
    }

    static List<String> texts(TraceStep step) {
        return step.matches().stream().map(match -> match.text().en()).toList();
    }

    /** Each input as {@code "id STATE"}. */
    static List<String> inputs(TraceStep step) {
        return step.inputs().stream()
                .map(input -> input.input().id() + " " + input.state())
                .toList();
    }

    /** Each step below as {@code "id value weight"}. */
    static List<String> parts(TraceStep step) {
        return step.steps().stream()
                .map(part -> part.id() + " " + part.value() + " " + part.weight())
                .toList();
    }
}
