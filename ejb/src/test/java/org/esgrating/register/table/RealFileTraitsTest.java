package org.esgrating.register.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.esgrating.methodology.forbes.Forbes;
import org.esgrating.methodology.infragreen.Infragreen;
import org.esgrating.methodology.infragreen.InfragreenRanking;
import org.esgrating.register.entity.ImportRow;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.table.input.FromTable;
import org.esgrating.table.input.TableCall;
import org.esgrating.table.rank.CohortOptions;
import org.esgrating.table.rank.ForbesTable;
import org.esgrating.table.rank.InfragreenTable;
import org.esgrating.table.read.ReadOptions;
import org.esgrating.table.read.Remark;
import org.esgrating.table.read.RowAccount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small invented files, each with one trait of real ones. Beside most of them lies NAME.clean.EXT, which lacks it. */
class RealFileTraitsTest {
    @ParameterizedTest
    @CsvSource({
        "backslash-zip.xlsx, SCORES, ''",
        "column-numbers-forbes.csv, FORBES, 2",
        "format-shows-no-data.xlsx, SCORES, ''",
        "grouped-1c.xlsx, PORTFOLIO, 2 5",
        "inn-heading.csv, PORTFOLIO, ''",
        "iso-date-cell.xlsx, SCORES, ''",
        "merged-answer.xlsx, SCORES, ''",
        "merged-hidden-value.xlsx, PORTFOLIO, ''",
        "merged-inn.xlsx, PORTFOLIO, ''",
        "no-data-with-footnote.csv, SCORES, ''",
        "ogrn-oktmo-float.csv, PORTFOLIO, ''",
        "reason-heading-in-words.csv, SCORES, ''",
        "rosstat-service-rows.csv, REGIONS, 3 5 6",
        "rouble-sign.csv, PORTFOLIO, ''",
        "row-of-dashes.csv, PORTFOLIO, 2",
        "signature-stored-as-entity.csv, COMPANIES, 4 5",
        "strict.xlsx, SCORES, ''",
        "total-caption.csv, PORTFOLIO, 4",
        "total-no-caption.xlsx, PORTFOLIO, 4",
        "two-row-header.xlsx, PORTFOLIO, ''",
        "units-with-digit.csv, SCORES, 2"
    })
    void isReadAsItsCleanFileWithTheseRowsSkipped(String name, TableReadings kind, String skipped) {
        FromTable<List<?>> read = kind.read(file(name));

        assertThat(read.value())
                .isEqualTo(kind.read(file(name.replace(".", ".clean."))).value());
        assertThat(read.warnings().stream()
                        .filter(warning -> warning.code().equals("skipped-row"))
                        .map(warning -> String.valueOf(warning.place().row()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(skipped);
        assertThat(read.warnings()).extracting(Remark::code).doesNotContain("total-differs");
    }

    @ParameterizedTest
    @CsvSource({
        "superscript-footnote.xlsx, PORTFOLIO, footnote-mark, 1500²",
        "formula-placeholder-zero.xlsx, SCORES, uncalculated-formula, 'row 2, column G'",
        "mac-cyrillic.csv, INFRAGREEN, unknown-encoding, x-MacCyrillic",
        "subcolumns.xlsx, PORTFOLIO, ambiguous-column, \"Задолженность\" covers two columns",
        "second-header-other-order.csv, SCORES, second-header, Row 4",
        "negative-in-parentheses.csv, SCORES, wrong-type, parentheses"
    })
    void isRefusedWithItsCause(String name, TableReadings kind, String code, String words) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> kind.read(file(name)));

        assertThat(refusal.faults()).extracting(Fault::code).containsExactly(code);
        assertThat(refusal.faults().get(0).message().en()).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "quote-swallows-rows.csv, 100 200 300",
        "company-called-istochnik.csv, 100 200",
        "code-and-contract.csv, 1"
    })
    void losesNoPosition(String name, String sums) {
        assertThat(positions(name).value().positions())
                .extracting(position -> position.exposure().toPlainString())
                .containsExactly(sums.split(" "));
        assertThat(positions(name).value().invalid()).isEmpty();
    }

    @Test
    void ofTwoKeysOneIsTakenAndTheOtherIsNamed() {
        assertThat(positions("code-and-contract.csv").warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message().en()).contains("Договор", "column A"));
    }

    @Test
    void anOktmoIsOfferedItsLostZero() {
        FromTable<PositionTable> read = positions("oktmo-lost-zero.csv");

        assertThat(read.value().invalid().get(0).message().en()).contains("05701000.");
        assertThat(read.value().invalid().get(1).message().en()).contains("05701000001.");
        assertThat(read.rowAccount()).isEqualTo(new RowAccount(3, 1, 0, 0, 2, List.of()));
    }

    @Test
    void strayQuotationMarksSwallowNoEntity() {
        assertThat(TableReadings.COMPANIES.read(file("quote-wrong-row.csv")).value())
                .extracting(row -> ((ImportRow) row).draft().name())
                .containsExactly("Альфа", "Бета", "Гамма", "Дельта", "Омега", "JSC \"Сигма");
    }

    @Test
    void aWorkbookWithMacrosIsReadAsAnyOther() {
        assertThat(TableReadings.SCORES.read(file("xlsm-type.xlsm")).value())
                .isEqualTo(TableReadings.SCORES.read(file("strict.clean.xlsx")).value());
    }

    @Test
    void twoSpellingsOfAnIndustryAreOneSample() {
        assertThat(forbesScores("industry-yo-forbes.csv")).isEqualTo(forbesScores("industry-yo-forbes.clean.csv"));
    }

    @Test
    void aTierMayBeTypedInTheOtherAlphabet() {
        assertThat(infragreen("tier-lookalike.csv").results())
                .singleElement()
                .satisfies(result -> assertThat(result.citations()).isOne());
    }

    @Test
    void everyPairOfOneBanksSpellingsIsSuggested() {
        assertThat(infragreen("legal-form-akb.csv").suggestions()).hasSize(6);
    }

    private static FromTable<PositionTable> positions(String name) {
        return TableCall.trial(
                new ByteArrayInputStream(file(name)), ReadOptions.NONE, PositionTable::read, table -> table);
    }

    private static List<String> forbesScores(String name) {
        return TableCall.trial(
                        new ByteArrayInputStream(file(name)),
                        ReadOptions.NONE,
                        (file, reading) -> ForbesTable.read(file, "services", reading),
                        request -> Forbes.EDITION.rank(request, false))
                .value()
                .results()
                .stream()
                .map(result -> result.key() + " " + result.score() + " " + result.industryRank())
                .toList();
    }

    private static InfragreenRanking infragreen(String name) {
        return TableCall.trial(
                        new ByteArrayInputStream(file(name)),
                        ReadOptions.NONE,
                        (file, reading) ->
                                InfragreenTable.read(file, new CohortOptions(null, "2023", ReadOptions.NONE), reading),
                        request -> Infragreen.EDITION.rank(request, false))
                .value();
    }

    private static byte[] file(String name) {
        try (InputStream in = RealFileTraitsTest.class.getResourceAsStream("/tables/" + name)) {
            return in.readAllBytes();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
