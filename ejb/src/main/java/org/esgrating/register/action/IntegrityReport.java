package org.esgrating.register.action;

import java.util.List;
import org.esgrating.journal.JournalCheck;
import org.esgrating.register.rating.Coded;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.SchemaName;
import org.esgrating.view.Shown;
import org.jspecify.annotations.Nullable;

/**
 * What the integrity check found.
 *
 * @param actions the rows that were checked
 * @param recomputed the assessments that were scored again
 * @param headHash the last action's hash; a copy kept elsewhere shows later that nothing up to it was rewritten
 */
public record IntegrityReport(
        long actions,
        long recomputed,
        String headHash,

        @Doc("Among the actions and in the journal together.")
        long breachCount,

        @Doc("The first 1,000 among the actions.") List<Breach> breaches,
        JournalCheck journal) {

    /** A report that covers no journal. */
    public IntegrityReport(long actions, long recomputed, String headHash, long breachCount, List<Breach> breaches) {
        this(actions, recomputed, headHash, breachCount, breaches, JournalCheck.EMPTY);
    }

    @Shown
    public boolean intact() {
        return breachCount == 0;
    }

    /** One action or rating that is not as it should be. A missing action has only its id, and a wrong count only its methodology. */
    @SchemaName("IntegrityBreach")
    public record Breach(
            @Doc("missing, altered, broken-link, result-differs, not-recomputable, state-differs or document-differs.")
            Kind kind,

            long actionId,
            @Shown("entity") @Nullable Long entityId,
            @Nullable String methodology) {

        @Shown
        public Text message() {
            return kind.label();
        }
    }

    /** What is wrong. */
    public enum Kind implements Coded {
        MISSING,
        ALTERED,
        BROKEN_LINK,
        RESULT_DIFFERS,
        NOT_RECOMPUTABLE,
        STATE_DIFFERS,
        DOCUMENT_DIFFERS;

        @Override
        public Text label() {
            return switch (this) {
                case MISSING ->
                    new Text(
                            "Действие удалено из цепочки, возможно вместе со следующими.",
                            "The action is gone from the chain, perhaps with others after it.");
                case ALTERED ->
                    new Text("Содержимое действия не совпадает с его хешем.", "The action does not match its hash.");
                case BROKEN_LINK ->
                    new Text(
                            "Действие не связано с предыдущим или с концом цепочки: одна из записей подменена.",
                            "The action does not link to the one before it, or to the chain's end: one of them was replaced.");
                case RESULT_DIFFERS ->
                    new Text(
                            "Пересчёт по сохранённым ответам даёт другой результат.",
                            "The stored answers now give another result.");
                case NOT_RECOMPUTABLE ->
                    new Text(
                            "Сохранённые ответы или редакцию методологии не удалось прочитать и пересчитать.",
                            "The stored answers or their edition could not be read and scored.");
                case DOCUMENT_DIFFERS ->
                    new Text(
                            "Документ досье удалён или не совпадает со своим хешем в действии.",
                            "A document of the dossier is gone, or does not match its hash in the action.");
                case STATE_DIFFERS ->
                    new Text(
                            "Сохранённое состояние рейтинга или число рейтингов по уровням не совпадает с историей действий.",
                            "A rating's stored state, or the count of ratings by grade, does not agree with the history of actions.");
            };
        }
    }
}
