package org.esgrating.table.rank;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.esgrating.scoring.Text;
import org.esgrating.table.input.Reading;
import org.esgrating.table.read.Place;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowReader;
import org.esgrating.table.read.TableCodes;
import org.jspecify.annotations.Nullable;

/**
 * Lists that give each company's place in the columns E, S and G. Each column, of each publisher and date, is a source
 * that covers one factor and publishes only places.
 */
final class FactorLists {
    private static final int ONE_FACTOR = 3;
    private static final int ONLY_PLACES = 5;

    private record Seen(Place first, List<BigDecimal> places) {}

    private final Map<String, Seen> lists = new LinkedHashMap<>();

    /** Notes a place, and gives the id of its source, such as {@code Agency 2025-01-01 E}. */
    String add(@Nullable String publisher, @Nullable LocalDate date, String factor, BigDecimal place, RowReader row) {
        String source = Stream.of(publisher, date, factor)
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
        lists.computeIfAbsent(source, first -> new Seen(row.place(-1), new ArrayList<>()))
                .places
                .add(place);
        return source;
    }

    /** Supplies what the file does not say of these sources, and warns that it did. */
    void declare(SourceFacts facts, Reading reading) {
        List<Text> assumed = new ArrayList<>();
        lists.forEach((source, seen) -> {
            boolean any = facts.assume(source, "group", ONE_FACTOR, seen.first);
            any |= facts.assume(source, "type", ONLY_PLACES, seen.first);
            if (isWhole(seen.places)) {
                any |= facts.assume(source, "size", seen.places.size(), seen.first);
            }
            if (any) {
                assumed.add(Text.quoted(source));
            }
        });
        if (!assumed.isEmpty()) {
            Text cause = Text.of(
                    "Столбцы E, S и G прочитаны как места, каждый список — как отдельный источник. Где в файле не указано иное, у него группа 3, тип 5 и столько мест, сколько строк. Чтобы получить место в итоге, компании нужен ещё источник группы 1. Источники: %s.",
                    "The columns E, S and G were read as places, and each list as a source of its own. Unless the file says otherwise, it has group 3, type 5 and as many places as rows. To be ranked, a company also needs a source of group 1. The sources: %s.",
                    Text.join(Text.same(", "), assumed));
            reading.warn(new Remark("sources", TableCodes.ASSUMED, cause, null));
        }
    }

    /** An excerpt does not show the size of its list, and scores are no places at all; both are asked for a size. */
    private static boolean isWhole(List<BigDecimal> places) {
        List<BigDecimal> sorted = places.stream().sorted().toList();
        return IntStream.range(0, sorted.size())
                .allMatch(i -> sorted.get(i).compareTo(BigDecimal.valueOf(i + 1L)) == 0
                        || (i > 0 && sorted.get(i).compareTo(sorted.get(i - 1)) == 0));
    }
}
