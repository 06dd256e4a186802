package org.esgrating.web.pages.manual;

import org.esgrating.scoring.Language;

/** One page of the manual. The title is plain text, and the HTML is what follows it. */
public record Chapter(String title, String html, Language language) {}
