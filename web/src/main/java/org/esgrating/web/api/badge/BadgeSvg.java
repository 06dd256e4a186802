package org.esgrating.web.api.badge;

import java.util.ArrayList;
import java.util.List;
import org.esgrating.register.badge.Badge;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;

/** Draws a badge. SVG wraps no text, so lines are broken by their length, and the picture grows down to hold them. */
final class BadgeSvg {
    private static final int WIDTH = 320;
    private static final int MARGIN = 12;
    private static final int GRADE_WIDTH = 104;
    private static final int GRADE_HEIGHT = 42;
    private static final int LONGEST_NAME = 100;
    // Of the font's size, for Cyrillic in the wide font that stands in where Arial is missing.
    private static final double LETTER = 0.61;
    private static final double CAPITAL = 0.8;
    private static final double BOLD = 1.13;
    private static final String INK = "#1c2629";
    private static final String MUTED = "#56656a";

    private final Markup body = new Markup();
    private final Language language;
    private int bottom = MARGIN - 4;

    private BadgeSvg(Language language) {
        this.language = language;
    }

    static String of(Badge badge, Language language) {
        return new BadgeSvg(language).draw(badge);
    }

    private String draw(Badge badge) {
        Colours colours = Colours.of(badge.look());
        lines(UserText.shortened(badge.entity(), LONGEST_NAME), MARGIN, 13, "bold", INK);
        lines(badge.methodology().in(language), MARGIN, 11, "normal", MUTED);
        int top = bottom + 8;
        body.add(
                "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"4\" fill=\"%s\" stroke=\"%s\"/>",
                MARGIN, top, GRADE_WIDTH, GRADE_HEIGHT, colours.fill(), colours.edge());
        int size = (int) Math.min(22, (GRADE_WIDTH - 8) / width(badge.grade(), 1));
        body.add(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" font-weight=\"bold\" text-anchor=\"middle\" fill=\"%s\">%s</text>",
                MARGIN + GRADE_WIDTH / 2, top + GRADE_HEIGHT / 2 + size / 3, size, colours.text(), badge.grade());
        bottom = top + Math.max(0, (GRADE_HEIGHT - 15 * badge.standing().size()) / 2) - 3;
        for (int i = 0; i < badge.standing().size(); i++) {
            lines(
                    badge.standing().get(i).in(language),
                    2 * MARGIN + GRADE_WIDTH,
                    11,
                    i == 0 ? "bold" : "normal",
                    colours.edge());
        }
        bottom = Math.max(bottom, top + GRADE_HEIGHT) + 4;
        lines(badge.validity().in(language), MARGIN, 11, "normal", INK);
        bottom += 3;
        lines(Badge.SHORT_DISCLAIMER.in(language), MARGIN, 9, "normal", MUTED);
        return frame(badge, bottom + MARGIN) + body.toString() + "</svg>";
    }

    private String frame(Badge badge, int height) {
        String title = badge.entity() + ": " + badge.grade() + ". "
                + Text.join(Text.same(". "), badge.standing()).in(language);
        List<Text> whole = new ArrayList<>(List.of(badge.validity()));
        whole.addAll(badge.notes());
        whole.add(badge.disclaimer());
        return new Markup()
                .add(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" xml:lang=\"%s\" width=\"%s\" height=\"%s\"",
                        language.tag(), WIDTH, height)
                .add(" viewBox=\"0 0 %s %s\" font-family=\"Arial, 'Liberation Sans', sans-serif\">", WIDTH, height)
                .add(
                        "<title>%s</title><desc>%s</desc>",
                        title, Text.join(Text.same(" "), whole).in(language))
                .add(
                        "<rect x=\"0.5\" y=\"0.5\" width=\"%s\" height=\"%s\" rx=\"6\" fill=\"#fff\" stroke=\"#87969a\"/>",
                        WIDTH - 1, height - 1)
                .toString();
    }

    private void lines(String text, int left, int size, String weight, String colour) {
        double room = (WIDTH - MARGIN - left) / (weight.equals("bold") ? BOLD : 1);
        for (String line : wrapped(text, size, room)) {
            bottom += size + size / 3 + 1;
            body.add(
                    "<text x=\"%s\" y=\"%s\" font-size=\"%s\" font-weight=\"%s\" fill=\"%s\">%s</text>",
                    left, bottom, size, weight, colour, line);
        }
    }

    private static List<String> wrapped(String text, int size, double room) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (width(rest, size) > room) {
            int end = rest.length();
            while (width(rest.substring(0, end), size) > room) {
                end = rest.offsetByCodePoints(end, -1);
            }
            int space = rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        lines.add(rest);
        return lines;
    }

    private static double width(String text, int size) {
        return size
                * text.codePoints()
                        .mapToDouble(letter -> Character.isUpperCase(letter) ? CAPITAL : LETTER)
                        .sum();
    }
}
