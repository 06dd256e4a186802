package org.esgrating.register.edition;

import org.esgrating.methodology.ScorecardMethod;
import org.esgrating.methodology.nkr.Nkr;

/** Invented editions, made by editing the built-in ones. */
public final class Drafts {

    private Drafts() {}

    /** NKR with ESG-II starting above 4.2 and ESG-III above 1.9, and at most 0.25 for clean transport. */
    public static String nkr(String name) {
        return renamed(Nkr.METHOD, name)
                .replace("ESG-II, score: \"> 3.5\"", "ESG-II, score: \"> 4.2\"")
                .replace("ESG-III, score: \"> 2.5\"", "ESG-III, score: \"> 1.9\"")
                .replaceFirst("(e.clean-transport:\\s+type: adjustment\\s+range: )\"0..0.5\"", "$1\"0..0.25\"");
    }

    public static String renamed(ScorecardMethod method, String name) {
        return method.builtIn().definition().replaceFirst("(?m)^edition: .*", "edition: " + name);
    }
}
