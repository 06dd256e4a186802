class DatesTest {

    @ParameterizedTest
    @ValueSource(strings = {"0001-01-01", "2024-02-29", "9999-12-31"})
    void readsAnIsoDate(String written) {
        assertThat(Dates.parse(written)).contains(LocalDate.parse(written));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0000-12-31", "+10000-01-01", "2025-02-29", "01.03.2026", "2026-3-1"})
    void takesNothingElse(String written) {
        assertThat(Dates.parse(written)).isEmpty();
    }

    @Test
    void theFaultSaysWhatWasGivenAndWhatIsAllowed() {
        Fault fault = Dates.notADate("asOf", "soon");

        assertThat(List.of(fault.id(), fault.code())).containsExactly("asOf", "wrong-type");
        assertThat(fault.message().en()).contains("\"soon\"", "YYYY-MM-DD");
    }
}
