package org.esgrating.register.action;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.esgrating.methodology.nkr.Nkr;
import org.esgrating.register.edition.EditionRequest;
import org.esgrating.register.edition.EditionService;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ApprovedEditionsTest {

    @AutoClose
    private final TestRegister register = new TestRegister();

    @Test
    void anEditionThatAFailoverLostIsDroppedEvenIfAnotherTakesItsNumber() {
        register.setToday("2026-03-01");
        String builtIn = inForce();
        approve("lost");
        assertThat(inForce()).isEqualTo("lost");

        register.executeWithoutTriggers(
                "delete from edition; delete from vote; delete from tally; alter table edition alter id restart");
        approve("second");
        assertThat(inForce()).isEqualTo("second");

        register.executeWithoutTriggers("delete from edition");
        assertThat(inForce()).isEqualTo(builtIn);
    }

    private void approve(String name) {
        EditionService editions = register.service(EditionService.class);
        String definition = Nkr.METHOD.builtIn().definition().replaceFirst("(?m)^edition: .*", "edition: " + name);
        EditionRequest request = new EditionRequest("nkr", definition, LocalDate.parse("2026-03-01"), "Invented");
        long id = register.as(TestRegister.ANALYST, () -> editions.propose(request, null))
                .id();
        register.call(() -> editions.approve(id, null, null));
    }

    private String inForce() {
        return register.call(() -> register.service(EditionArchive.class)
                .of("nkr")
                .inForce(LocalDate.parse("2026-03-01"))
                .about()
                .edition());
    }
}
