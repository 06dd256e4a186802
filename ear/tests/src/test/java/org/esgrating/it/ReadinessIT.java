package org.esgrating.it;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import org.esgrating.it.support.Http;
import org.junit.jupiter.api.Test;

class ReadinessIT {

    @Test
    void theApplicationItselfReportsThatItIsReady() {
        JsonObject health = Http.to("/health/ready").get().expect(200).json();

        assertThat(health.getJsonArray("checks").getValuesAs(JsonObject.class))
                .filteredOn(check -> check.getString("name").equals("esg-rating"))
                .extracting(check -> check.getString("status"))
                .containsExactly("UP");
    }
}
