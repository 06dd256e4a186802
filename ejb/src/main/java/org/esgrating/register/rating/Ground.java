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
            case LIQUIDATED ->
                new Text("компания ликвидирована или реорганизована", "the company is liquidated or reorganised");
            case SANCTIONS -> new Text("санкции", "sanctions");
            case FORCE_MAJEURE -> new Text("обстоятельства непреодолимой силы", "force majeure");
            case EXPIRED -> new Text("истёк срок действия", "expired");
        };
    }

    /** The label, and then the meaning. */
    public Text explained() {
        return label().then(Text.same(". ")).then(meaning());
    }

    /** When it applies. */
    public Text meaning() {
        return switch (this) {
            case INSUFFICIENT_INFORMATION ->
                new Text(
                        "Полученных сведений не хватает, чтобы поддерживать рейтинг.",
                        "Too little information was provided to maintain the rating.");
            case FALSE_INFORMATION ->
                new Text(
                        "Сведения, полученные от объекта, оказались неверными.",
                        "What the entity provided has proved untrue.");
            case CONTRACT_ENDED ->
                new Text(
                        "Договор с объектом истёк или расторгнут.",
                        "The contract with the entity has run out or been terminated.");
            case BUSINESS_CHANGED ->
                new Text(
                        "Компания резко и коренным образом сменила основную деятельность, не предупредив об этом.",
                        "The company changed its main business radically, suddenly and without notice.");
            case LIQUIDATED ->
                new Text(
                        "Компания ликвидирована либо прошла присоединение, слияние или разделение.",
                        "The company was wound up, absorbed, merged or divided.");
            case SANCTIONS ->
                new Text(
                        "Санкции введены против компании, а в случае города или региона — против их страны.",
                        "Sanctions were imposed on the company or, for a city or region, on its country.");
            case FORCE_MAJEURE ->
                new Text(
                        "Из-за стихийного бедствия, эпидемии, войны, беспорядков, аварии или государственного запрета выручка (у территории — доходы бюджета) за следующее полугодие снизилась более чем вдвое по сравнению с тем же полугодием прошлого года.",
                        "A natural disaster, an epidemic, war, unrest, an accident or a state ban cut revenue (for a territory, budget income) in the next half-year by over half, against the same half of the year before.");
            case EXPIRED ->
                new Text(
                        "Рейтинг не был пересмотрен до окончания срока действия.",
                        "The rating was not reviewed before its term ended.");
        };
    }
}
