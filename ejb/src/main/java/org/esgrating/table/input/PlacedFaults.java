package org.esgrating.table.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.TableCodes;

/** Restates a service's faults, which name the paths of a request, by the rows and columns of its file. */
final class PlacedFaults {
    private static final Pattern MENTION =
            Pattern.compile("\\b(participants|results|entities)\\[\\d{1,6}\\](\\.(?=\\p{Alpha}))?");
    private static final Comparator<Place> BY_ROW =
            Comparator.comparing((Place place) -> String.valueOf(place.sheet())).thenComparingInt(Place::row);

    private PlacedFaults() {}

    /** The faults' own paths, and those of the other entries that their messages mention. */
    static List<String> pathsIn(List<Fault> faults) {
        return faults.stream()
                .flatMap(fault -> Stream.concat(
                        Stream.of(fault.id()),
                        MENTION.matcher(fault.message().en()).results().map(MatchResult::group)))
                .toList();
    }

    static List<Fault> of(Reading reading, List<Fault> ofService) {
        List<Remark> unreadable = reading.faults();
        List<Remark> all = new ArrayList<>(unreadable);
        for (Fault fault : ofService) {
            Remark placed = new Remark(
                    fault.id(), fault.code(), withRows(fault.message(), reading), reading.placeOf(fault.id()));
            // The service saw a cell that could not be read as empty.
            if (unreadable.stream().noneMatch(cell -> explains(cell, placed))) {
                all.add(placed);
            }
        }
        all.sort(Comparator.comparing(Remark::place, Comparator.nullsFirst(BY_ROW)));
        // What is missing may well stand under a mistyped heading.
        Stream<Remark> unread = all.stream().anyMatch(PlacedFaults::lacksColumn)
                ? reading.warnings().stream().filter(PlacedFaults::isAboutUnread)
                : Stream.empty();
        return Stream.concat(all.stream().limit(Faults.MOST), unread)
                .map(Remark::asFault)
                .toList();
    }

    private static boolean explains(Remark unreadable, Remark later) {
        Place cell = unreadable.place();
        Place place = later.place();
        if (cell == null || place == null) {
            return unreadable.id().equals(later.id());
        }
        return BY_ROW.compare(cell, place) == 0
                && (unreadable.code().equals(TableCodes.EXTRA_CELLS)
                        || unreadable.id().equals(later.id())
                        || (cell.column() != null && cell.column().equals(place.column())));
    }

    private static boolean lacksColumn(Remark fault) {
        Place place = fault.place();
        return fault.code().equals(Codes.REQUIRED) && (place == null || place.column() == null);
    }

    private static boolean isAboutUnread(Remark warning) {
        return warning.code().equals(TableCodes.UNKNOWN_COLUMN)
                || warning.code().equals(TableCodes.SKIPPED_SHEET);
    }

    private static Text withRows(Text message, Reading reading) {
        return new Text(withRows(message, Language.RU, reading), withRows(message, Language.EN, reading));
    }

    private static String withRows(Text message, Language language, Reading reading) {
        return MENTION.matcher(message.in(language)).replaceAll(mention -> {
            if (mention.group().endsWith(".")) {
                // Before a field's name it adds nothing to the cell's place.
                return "";
            }
            Place place = reading.placeOf(mention.group());
            return Matcher.quoteReplacement(
                    place == null ? mention.group() : rowOf(place).in(language));
        });
    }

    private static Text rowOf(Place place) {
        Text row = Text.of("стр. %s", "row %s", place.row());
        String sheet = place.sheet();
        return sheet == null ? row : Text.of("%s листа %s", "%s of the sheet %s", row, Text.quoted(sheet));
    }
}
