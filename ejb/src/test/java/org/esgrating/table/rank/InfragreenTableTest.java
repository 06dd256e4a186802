package org.esgrating.table.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.esgrating.table.Tables.utf8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.methodology.infragreen.InfragreenService;
import org.esgrating.methodology.infragreen.InfragreenTrace;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.Tables;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InfragreenTableTest {
    @Test
    void oneCsvHoldsResultsSourcesTiersAndAliases() {
        FromTable<InfragreenRanking> ranked = rank(null, utf8("""
                name;key;source;value;tier;head;group;type;max;from;to
                Альфа;a;scores;80;;;1;1;100;;
                Дочка;;tiers;;GOLD;a;;;;;
                ;;tiers;;gold;;1;3;10;6;8
                """));

        // (80 × 1 + 70 × 0.7) / 170 + 0.25
        assertThat(scores(ranked)).containsExactly("a 1.008824 2");
        assertThat(ranked.warnings()).isEmpty();
    }

    @Test
    void eachColumnOfPlacesOnEachDateIsASource() {
        FromTable<InfragreenRanking> ranked = rank(null, utf8("""
                Дата,Рейтинговое агентство ,Компания,E,S
                01.01.2025,Выдумка,ПАО «Альфа»,1,2
                01.01.2025,Выдумка,Бета,2,1
                01.02.2025,Выдумка,АЛЬФА,1,
                """));

        // Three sources of one weight. Alpha has 100, 50 and 100 points; Beta 50 and 100, and two thirds of coverage.
        assertThat(scores(ranked)).containsExactly("альфа 1.083333 3", "бета 0.916667 2");
        assertThat(ranked.warnings())
                .singleElement()
                .satisfies(warning ->
                        assertThat(warning.message().en()).contains("group 3, type 5", "\"Выдумка 2025-02-01 E\""));
    }

    @Test
    void theSizeOfAnExcerptIsNotGuessed() {
        String excerpt = "name,E\nАльфа,1\nБета,40\n";

        assertThat(faults(null, utf8(excerpt))).containsExactly("required Row 2");
        assertThat(scores(rank(null, utf8("name,E,size\nАльфа,1,50\nБета,40,\n"))))
                .containsExactly("альфа 1.25 1", "бета 0.47 1");
    }

    @Test
    void faultsOfAllSheetsComeAtOnceEachAtItsCell() {
        byte[] book = Tables.sheets(
                "A", "name;source;place\nАльфа;11;первое\nБета;11;51\nБЕТА;11;2\nГамма;99;1\nДельта;20;1",
                "B", "source;size;group\n11;50;9\n11;60",
                "C", "name;head\nx;y\ny;x");

        assertThat(faults("2023", book))
                .containsExactly(
                        "wrong-type Sheet \"A\", row 2, column C (place), cell \"первое\"",
                        "duplicate Sheet \"A\", row 4, column B (source), cell \"11\"",
                        "unknown-source Sheet \"A\", row 5, column B (source), cell \"99\"",
                        "required Sheet \"A\", row 6",
                        "out-of-range Sheet \"B\", row 2, column C (group), cell \"9\"",
                        "contradiction Sheet \"B\", row 3, column B (size), cell \"60\"",
                        "contradiction Sheet \"C\", row 2, column B (head), cell \"y\"");
    }

    @Test
    void aShippedSourceIsKnownByItsLabelOrByANumberWithDecimals() {
        byte[] csv = utf8("key;source;points\na;ЭКГ-рейтинг;50\na;3.0;50\n");

        assertThat(rank("2023", csv).value().results().get(0).trace().sources())
                .extracting(InfragreenTrace.SourceStep::source)
                .containsExactlyInAnyOrder("8", "3");
    }

    @Test
    void aColumnThatIsNotUsedInThisLayoutIsReported() {
        assertThat(rank("2023", utf8("key;source;points;date\na;3;50;01.01.2025\n"))
                        .warnings())
                .extracting(Remark::id, Remark::code)
                .containsExactly(tuple("date", "unknown-column"));
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void theFilledTemplateRanksAsTheBaseThatItLists(Language language) {
        ByteArrayOutputStream blank = new ByteArrayOutputStream();
        new InfragreenTemplates().template(new InfragreenService(), null, null).write(blank, language);
        byte[] filled = Tables.withRow(blank.toByteArray(), 1, 4, "", "Дочка", "Связь", "5", "", "gold");
        filled = Tables.withRow(filled, 2, 27, "5", "", "", "", "", "100");
        filled = Tables.withRow(filled, 3, 4, "5", "gold", "60", "80");
        FromTable<InfragreenRanking> ranked = rank(null, Tables.withRow(filled, 4, 4, "Дочка", "007"));

        // 0.7 + 0.25 × 1 / (8 + 2 × 0.66 + 2 × 0.33 + 11 × 0.11)
        assertThat(scores(ranked)).containsExactly("007 0.722341 1");
        assertThat(ranked.warnings()).isEmpty();
        assertThat(faults(null, blank.toByteArray())).singleElement().asString().startsWith("no-rows");
    }

    private static List<String> scores(FromTable<InfragreenRanking> ranked) {
        return ranked.value().results().stream()
                .map(each -> each.key() + " " + each.score().stripTrailingZeros() + " " + each.citations())
                .toList();
    }

    private static List<String> faults(String base, byte[] content) {
        return catchThrowableOfType(Refusal.class, () -> rank(base, content)).faults().stream()
                .map(fault -> fault.code() + " " + fault.message().en().split("\\. ", 2)[0])
                .toList();
    }

    private static FromTable<InfragreenRanking> rank(String base, byte[] content) {
        TableRankingService service = new TableRankingService();
        service.infragreen = new InfragreenService();
        return service.infragreen(
                new ByteArrayInputStream(content), new CohortOptions(null, base, ReadOptions.NONE), true);
    }
}
