package org.esgrating.register.rating;

import java.util.Arrays;
import java.util.List;
import org.esgrating.scoring.Text;

/** Why a rating is withdrawn. One list serves every methodology (LIF-4). */
public enum Ground implements Coded {
    INSUFFICIENT_INFORMATION,
    FALSE_INFORMATION,
    CONTRACT_ENDED,
    BUSINESS_CHANGED,
    LIQUIDATED,
    SANCTIONS,
    FORCE_MAJEURE,
    EXPIRED;

    /** The grounds that an analyst may give for an entity of this kind. */
    public static List<Ground> openTo(String entityKind) {
        return Arrays.stream(values())
                .filter(ground -> ground != EXPIRED)
                .filter(ground -> entityKind.equals("company") || (ground != BUSINESS_CHANGED && ground != LIQUIDATED))
                .toList();
    }

    @Override
    public Text label() {
        return switch (this) {
            case INSUFFICIENT_INFORMATION -> new Text("недостаточно информации", "insufficient information");
            case FALSE_INFORMATION -> new Text("недостоверная информация", "false information");
            case CONTRACT_ENDED -> new Text("договор прекращён", "the contract has ended");
            case BUSINESS_CHANGED -> new Text("изменился вид деятельности", "the business has changed");
            case LIQUIDATED -> new Text("компания ликвидирована", "the company is liquidated");
            case SANCTIONS -> new Text("санкции", "sanctions");
            case FORCE_MAJEURE -> new Text("обстоятельства непреодолимой силы", "force majeure");
            case EXPIRED -> new Text("истёк срок действия", "expired");
        };
    }
}
