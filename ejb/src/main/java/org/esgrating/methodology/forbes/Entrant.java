package org.esgrating.methodology.forbes;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Answers;

/**
 * A participant whose answers have been checked.
 *
 * @param peers its industry as the first participant of that industry spells it, in lower case
 */
record Entrant(
        String key, String name, String industry, String peers, Form form, Answers answers, List<Warning> warnings) {}
