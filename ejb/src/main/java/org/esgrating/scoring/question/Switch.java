package org.esgrating.scoring.question;

/** A question that is neither required nor used while the condition holds. */
public record Switch(Question question, Condition ignoredWhen) {}
