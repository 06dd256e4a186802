package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Text;

/** Answers that the definition refuses, or warns of, when they come together. */
public record Check(Condition when, String id, String code, Text message, boolean refuses, List<String> rulings) {}
