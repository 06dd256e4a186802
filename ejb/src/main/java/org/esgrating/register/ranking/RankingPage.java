package org.esgrating.register.ranking;

import java.util.List;

/** A ranking with some of its lines, best first. */
public record RankingPage(Ranking ranking, List<Line> lines) {}
