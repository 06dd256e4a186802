package org.esgrating.methodology.ranking;

import org.esgrating.methodology.MethodologyService;

/** The service of a methodology that ranks a cohort. It stores nothing, and works with the database down. */
public abstract class RankingService extends MethodologyService {}
