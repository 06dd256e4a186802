package org.esgrating.register.portfolio;

import java.math.BigDecimal;
import java.util.List;
import org.esgrating.register.entity.EntityFaults;
import org.esgrating.request.Faults;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Decimals;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.UserText;

/** What a portfolio must be to be assessed or saved. */
public final class PositionCheck {
    private static final int LONGEST_KEY = 200;

    private PositionCheck() {}

    /** @throws Refusal if there are too many, or with these faults and those of the positions */
    public static void check(List<Position> positions, Faults faults) {
        if (positions.size() > PortfolioService.MOST_POSITIONS) {
            throw new Refusal(
                    Refusal.Kind.TOO_LARGE,
                    List.of(EntityFaults.tooMany("positions", positions.size(), PortfolioService.MOST_POSITIONS)));
        }
        for (int i = 0; i < positions.size() && !faults.isFull(); i++) {
            Position position = positions.get(i);
            String place = "positions[" + i + "].";
            if (position.key() != null) {
                UserText.check(place + "key", position.key(), LONGEST_KEY).ifPresent(faults::add);
            }
            BigDecimal exposure = position.exposure();
            if (exposure != null && !Decimals.isReasonable(exposure)) {
                faults.add(Decimals.unreasonable(place + "exposure", exposure.toString()));
            } else if (exposure != null && exposure.signum() < 0) {
                Text message = Text.of(
                        "Указана сумма %s, а допускается 0 или больше.",
                        "The exposure %s was given, but it takes 0 or more.", Decimals.text(exposure));
                faults.add(new Fault(place + "exposure", Codes.OUT_OF_RANGE, message));
            }
        }
        faults.check();
    }
}
