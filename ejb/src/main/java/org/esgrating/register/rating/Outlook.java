package org.esgrating.register.rating;

import org.esgrating.scoring.Text;

/** Where the grade is expected to go in the next 12 months. */
public enum Outlook implements Coded {
    POSITIVE,
    STABLE,
    NEGATIVE,
    UNCERTAIN;

    @Override
    public Text label() {
        return switch (this) {
            case POSITIVE -> new Text("позитивный", "positive");
            case STABLE -> new Text("стабильный", "stable");
            case NEGATIVE -> new Text("негативный", "negative");
            case UNCERTAIN -> new Text("неопределённый", "uncertain");
        };
    }

    /** The label, and then the meaning. */
    public Text explained() {
        return label().then(Text.same(". ")).then(meaning());
    }

    /** What it says of the grade. */
    public Text meaning() {
        return switch (this) {
            case POSITIVE ->
                new Text(
                        "В ближайшие 12 месяцев уровень, вероятнее всего, повысится.",
                        "The grade is likely to rise within 12 months.");
            case STABLE ->
                new Text(
                        "В ближайшие 12 месяцев уровень, вероятнее всего, не изменится.",
                        "The grade is likely to stay as it is for 12 months.");
            case NEGATIVE ->
                new Text(
                        "В ближайшие 12 месяцев уровень, вероятнее всего, понизится.",
                        "The grade is likely to fall within 12 months.");
            case UNCERTAIN ->
                new Text(
                        "На ближайшие 12 месяцев вероятны хотя бы два исхода из трёх: уровень повысится, сохранится или понизится.",
                        "At least two of a rise, no change and a fall are likely within 12 months.");
        };
    }
}
