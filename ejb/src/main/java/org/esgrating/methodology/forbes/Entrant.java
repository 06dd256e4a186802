package org.esgrating.methodology.forbes;

import java.util.List;
import org.esgrating.scoring.Warning;
import org.esgrating.scoring.question.Answers;

/** A participant whose answers have been checked. */
record Entrant(String key, String name, String industry, Form form, Answers answers, List<Warning> warnings) {}
