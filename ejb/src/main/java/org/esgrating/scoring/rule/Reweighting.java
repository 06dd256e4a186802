package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.question.Question;

/**
 * A weight that an agency's own rule puts in place of a node's, for one subject.
 *
 * @param why shown in the node's step
 * @param inputs the answers that set it
 */
public record Reweighting(Rational weight, Text why, List<Question> inputs, List<String> rulings) {}
