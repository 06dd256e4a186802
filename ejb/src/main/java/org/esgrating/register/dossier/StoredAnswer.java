package org.esgrating.register.dossier;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import org.esgrating.register.rating.AnswerState;
import org.esgrating.register.rating.DossierSeal;
import org.esgrating.scoring.question.Value;
import org.jspecify.annotations.Nullable;

/** All that a dossier holds about one question, and the rules by which that changes. */
final class StoredAnswer {
    final String question;

    @Nullable
    Value value;

    @Nullable
    Value replaced;

    @Nullable
    String reason;

    boolean reasonShared;

    @Nullable
    String borrowed;

    @Nullable
    String source;

    @Nullable
    LocalDate dataDate;

    @Nullable
    String note;

    AnswerState state = AnswerState.ENTERED;

    @Nullable
    String request;

    String setBy;
    boolean byRespondent;
    Instant setAt;

    StoredAnswer(String question, Editor editor, Instant now) {
        this.question = question;
        this.setBy = editor.name();
        this.byRespondent = editor.isRespondent();
        this.setAt = now;
    }

    /** Sets the value, or removes it if that is null. Giving an answer that was carried over again confirms it. */
    void answer(@Nullable Value given, Editor editor, Instant now) {
        if (isSame(given, value)) {
            if (state == AnswerState.CARRIED) {
                confirm(editor, now);
            }
            return;
        }
        if (state == AnswerState.CARRIED) {
            // They described last year's figure.
            reason = null;
            source = null;
            dataDate = null;
        } else if (byRespondent != editor.isRespondent()) {
            replaced = value;
            reason = null;
        }
        value = given;
        borrowed = given == null ? null : borrowed;
        state = editor.isRespondent() ? AnswerState.ANSWERED : stateAfterStaff();
        sign(editor, now);
    }

    /** An analyst's reasons are staff's own, except the one for changing what the respondent said. */
    void explain(@Nullable String text, Editor editor) {
        if (text != null || reasonShared || !editor.isRespondent()) {
            reason = text;
            reasonShared = editor.isRespondent() || state == AnswerState.CHANGED;
        }
    }

    void confirm(Editor editor, Instant now) {
        if (state == AnswerState.CARRIED) {
            state = editor.isRespondent() ? AnswerState.ANSWERED : AnswerState.ENTERED;
            sign(editor, now);
        } else if (!editor.isRespondent()) {
            accept();
        }
    }

    void accept() {
        request = null;
        state = state == AnswerState.ANSWERED ? AnswerState.ACCEPTED : state;
    }

    /** Whether a table may fill it: nobody has answered it for this assessment. */
    boolean isGap() {
        return state == AnswerState.CARRIED || (value == null && state == AnswerState.ENTERED);
    }

    /** Whether this is the value, or was until an analyst changed it. */
    boolean wasGiven(@Nullable Value given) {
        return isSame(given, value) || (state == AnswerState.CHANGED && isSame(given, replaced));
    }

    boolean lacksReasonForChange() {
        return state == AnswerState.CHANGED && reason == null;
    }

    DossierSeal.Provenance provenance() {
        return new DossierSeal.Provenance(state, setBy, byRespondent, setAt, source, dataDate, replaced);
    }

    private AnswerState stateAfterStaff() {
        return state.isRespondents() && replaced != null ? AnswerState.CHANGED : AnswerState.ENTERED;
    }

    private void sign(Editor editor, Instant now) {
        setBy = editor.name();
        byRespondent = editor.isRespondent();
        setAt = now;
    }

    private static boolean isSame(@Nullable Value one, @Nullable Value other) {
        if (one instanceof Value.Decimal first && other instanceof Value.Decimal second) {
            return first.number().compareTo(second.number()) == 0;
        }
        if (one instanceof Value.Items first && other instanceof Value.Items second) {
            return Set.copyOf(first.ids()).equals(Set.copyOf(second.ids()));
        }
        return Objects.equals(one, other);
    }
}
