package org.esgrating.scoring.question;

import java.util.List;
import org.esgrating.scoring.Text;

/** Questions that an analyst answers together: those of one factor, or of one step from score to grade. */
public record Group(String id, Text label, Text clause, List<Question> questions, List<String> rulings) {}
