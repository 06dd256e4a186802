package org.esgrating.register.entity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codes are invented, but for the UNP 807000028; their check digits were worked out apart from the product, by the published weights. */
class SchemeTest {

    @ParameterizedTest
    @CsvSource({
        "INN, 0012345673",
        "INN, 0199999992",
        "INN, 001234567887",
        "OGRN, 1999900000010",
        "OGRN, 399990000000013",
        "UNP, 799999902",
        "UNP, 807000028",
        "UNP, MA9999994",
        "LEI, 0000INVENTED00000119"
    })
    void onlyTheRightLastDigitPasses(Scheme scheme, String code) {
        assertThat(Scheme.recognise(code)).contains(new Identifier(scheme, code));
        String stem = code.substring(0, code.length() - 1);
        assertThat(IntStream.range(0, 10)
                        .mapToObj(digit -> stem + digit)
                        .filter(each -> scheme.read(each).isPresent()))
                .containsExactly(code);
    }

    @Test
    void bothCheckDigitsOfAPersonalInnCount() {
        assertThat(IntStream.range(0, 100)
                        .mapToObj("0012345678%02d"::formatted)
                        .filter(each -> Scheme.INN.read(each).isPresent()))
                .containsExactly("001234567887");
    }

    @Test
    void noUnpHasTheRemainderTen() {
        assertThat(IntStream.range(0, 10))
                .noneMatch(digit -> Scheme.UNP.read("79999988" + digit).isPresent());
    }

    @ParameterizedTest
    @CsvSource({
        "INN, ' 0012 345\u00a0673\u200b', 0012345673",
        "UNP, ма9999994, MA9999994",
        "LEI, 0000invented00000119, 0000INVENTED00000119",
        "OKTMO, 02 701 000, 02701000000",
        "OKTMO, 02701000001, 02701000001"
    })
    void spacesCaseAndAlphabetDoNotMatter(Scheme scheme, String written, String code) {
        assertThat(scheme.read(written)).contains(new Identifier(scheme, code));
    }

    @ParameterizedTest
    @CsvSource({
        "INN, 0012345674, check-digit", "INN, 0000000000, invalid-identifier", "INN, 00123456730, invalid-identifier",
        "INN, ٠٠١٢٣٤٥٦٧٣, invalid-identifier", "INN, '', invalid-identifier", "OGRN, 1.9999E+12, invalid-identifier",
        "UNP, 999999902, invalid-identifier", "UNP, M99999994, invalid-identifier",
                "OKTMO, 2701000, invalid-identifier",
        "LEI, 0000INVENTED00000191, check-digit"
    })
    void aFaultNamesItsCause(Scheme scheme, String written, String code) {
        assertThat(scheme.read(written)).isEmpty();
        assertThat(scheme.faultOf("field", written).code()).isEqualTo(code);
    }

    @Test
    void aLostLeadingZeroIsPointedOutButNotGuessed() {
        assertThat(Scheme.INN.read("199999992")).isEmpty();
        assertThat(Scheme.INN.faultOf("inn", "199999992").message().en()).contains("zero seems to be lost: 0199999992");
        assertThat(Scheme.INN.faultOf("inn", "199999993").message().en()).doesNotContain("lost");
    }
}
