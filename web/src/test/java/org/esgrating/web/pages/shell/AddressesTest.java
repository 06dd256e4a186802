package org.esgrating.web.pages.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//other.invalid",
                "/\\other.invalid",
                "https://other.invalid",
                "/\t/other.invalid",
                "/a\r\nb",
                ""
            })
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(Addresses.local(next)).isEqualTo("/");
    }

    @ParameterizedTest
    @CsvSource({
        "/,TRIAL",
        "/try.xhtml,TRIAL",
        "/admin,ADMIN",
        "/admin.xhtml,ADMIN",
        "/admin/users,ADMIN",
        "/tryout,OTHER"
    })
    void aPageIsGuardedByItsFirstName(String path, Area area) {
        assertThat(Area.of(path)).isEqualTo(area);
    }
}
