package org.esgrating.launcher;

/** A reason why the service cannot run, worded for the person who started it. */
final class LaunchException extends Exception {

    private final String russian;

    LaunchException(String english, String russian) {
        super(english);
        this.russian = russian;
    }

    String inBothLanguages() {
        return getMessage() + System.lineSeparator() + russian;
    }
}
