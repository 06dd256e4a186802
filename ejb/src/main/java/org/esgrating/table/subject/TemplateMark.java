package org.esgrating.table.subject;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The end of a template's title, such as {@code [bik:region]}, by which a filled one tells its profile. */
public record TemplateMark(String methodology, String profile) {
    private static final Pattern FORM = Pattern.compile("\\[([a-z][a-z-]{1,40}):([a-z][a-z-]{1,40})\\]$");

    static Optional<TemplateMark> among(List<String> titles) {
        return titles.stream()
                .map(FORM::matcher)
                .filter(Matcher::find)
                .findFirst()
                .map(found -> new TemplateMark(found.group(1), found.group(2)));
    }

    public String text() {
        return "[" + methodology + ":" + profile + "]";
    }
}
