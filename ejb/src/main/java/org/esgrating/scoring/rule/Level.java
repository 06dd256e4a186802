package org.esgrating.scoring.rule;

import java.util.List;
import org.esgrating.scoring.Rational;
import org.esgrating.scoring.Text;

/** A named value, such as "strong" for 75 points, with the rulings that its figure rests on. */
public record Level(String id, Text label, Rational value, List<String> rulings) {}
