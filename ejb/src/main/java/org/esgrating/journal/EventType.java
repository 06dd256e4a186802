package org.esgrating.journal;

import java.util.Optional;
import java.util.stream.Stream;
import org.esgrating.scoring.Constants;
import org.esgrating.scoring.Text;

/** What can happen, and who may see it. An id is stored and published, so a constant is never renamed or removed. */
public enum EventType {
    ACCOUNT_CREATED(Audience.ADMINS, "Создана учётная запись", "Account created"),
    ACCOUNT_DISABLED(Audience.ADMINS, "Учётная запись отключена", "Account disabled"),
    ACCOUNT_ENABLED(Audience.ADMINS, "Учётная запись включена", "Account enabled"),
    ROLES_CHANGED(Audience.ADMINS, "Изменены роли", "Roles changed"),
    ACCOUNT_LIMIT_CHANGED(Audience.ADMINS, "Изменён список доступных объектов", "Allowed entities changed"),
    CONTACT_CHANGED(Audience.ADMINS, "Изменены ФИО или адрес электронной почты", "Full name or e-mail address changed"),
    PASSWORD_SET(Audience.ADMINS, "Задан новый пароль", "New password set"),
    KEY_ISSUED(Audience.ADMINS, "Выдан ключ API", "API key issued"),
    KEY_REVOKED(Audience.ADMINS, "Отозван ключ API", "API key revoked"),

    ENTITY_CREATED(Audience.STAFF, "Добавлен объект", "Entity added"),
    ENTITY_AMENDED(Audience.STAFF, "Изменены сведения об объекте", "Entity amended"),
    ENTITIES_IMPORTED(Audience.STAFF, "Импортированы объекты", "Entities imported"),
    IDENTIFIERS_CONFIRMED(Audience.STAFF, "Подтверждены идентификаторы объекта", "Identifiers confirmed"),
    DUPLICATE_MARKED(Audience.STAFF, "Объект признан дубликатом", "Entity marked as a duplicate"),
    DUPLICATE_UNMARKED(Audience.STAFF, "Снята отметка о дубликате", "Entity unmarked as a duplicate"),

    COMMITTEE_RULES_CHANGED(Audience.STAFF, "Изменены правила комитета", "Committee's rules changed"),
    CONFLICT_DECLARED(Audience.STAFF, "Заявлен конфликт интересов", "Conflict of interest declared"),
    CONFLICT_LIFTED(Audience.STAFF, "Снят конфликт интересов", "Conflict of interest lifted"),

    VOTED_FOR(Audience.STAFF, "Подан голос за предложение", "Vote for a proposal"),
    VOTED_AGAINST(Audience.STAFF, "Подан голос против предложения", "Vote against a proposal"),
    DOSSIER_OPENED(Audience.STAFF, "Создано досье", "Dossier started"),
    DOSSIER_SUBMITTED(Audience.STAFF, "Респондент отправил ответы", "Dossier submitted by its respondent"),
    DOSSIER_RETURNED(Audience.STAFF, "Вопросы возвращены респонденту", "Questions sent back to the respondent"),
    DOSSIER_DISCARDED(Audience.STAFF, "Досье закрыто без оценки", "Dossier discarded"),
    DOCUMENT_REMOVED(Audience.STAFF, "Документ удалён из досье", "Document removed from a dossier"),
    RESPONDENT_INVITED(Audience.STAFF, "Приглашён респондент", "Respondent invited"),
    INVITATION_REVOKED(Audience.STAFF, "Приглашение отозвано", "Invitation revoked"),
    PROPOSAL_APPROVED(Audience.STAFF, "Предложение утверждено", "Proposal approved"),
    PROPOSAL_REJECTED(Audience.STAFF, "Предложение отклонено", "Proposal rejected"),
    PROPOSAL_CANCELLED(Audience.STAFF, "Предложение снято автором", "Proposal cancelled by its author"),

    NOTICE_GIVEN(Audience.STAFF, "Оцениваемое лицо уведомлено о проекте решения", "Notice given to the entity"),
    NOTICE_ENDED(
            Audience.STAFF,
            "Респондент досрочно завершил срок подачи возражений",
            "Notice ended early by the respondent"),
    OBJECTION_RAISED(Audience.STAFF, "Подано возражение", "Objection raised"),
    OBJECTION_ANSWERED(Audience.STAFF, "Дан ответ на возражение", "Objection answered"),
    COMPLAINT_FILED(Audience.STAFF, "Подана жалоба", "Complaint filed"),
    COMPLAINT_UPHELD(Audience.STAFF, "Жалоба признана обоснованной", "Complaint upheld"),
    COMPLAINT_DISMISSED(Audience.STAFF, "Жалоба отклонена", "Complaint dismissed"),

    RANKING_PUBLISHED(Audience.READERS, "Опубликован рэнкинг", "Ranking published"),
    EDITION_PUBLISHED(Audience.READERS, "Опубликована редакция методологии", "Edition published"),
    METHODOLOGY_REVIEWED(Audience.STAFF, "Методология пересмотрена", "Methodology reviewed");

    private final Audience audience;
    private final String ru;
    private final String en;

    EventType(Audience audience, String ru, String en) {
        this.audience = audience;
        this.ru = ru;
        this.en = en;
    }

    public static Optional<EventType> find(String id) {
        return Stream.of(values()).filter(type -> type.id().equals(id)).findFirst();
    }

    public String id() {
        return Constants.id(name());
    }

    public Audience audience() {
        return audience;
    }

    public Text label() {
        return new Text(ru, en);
    }

    /** Whether it is a second person's consent, whose credential the integrity check looks at. */
    boolean isApproval() {
        return this == PROPOSAL_APPROVED || this == VOTED_FOR;
    }

    /**
     * Starts an event of this type.
     *
     * @param subjectKind what it is about, in lower case with hyphens: {@code account}, {@code ranking-proposal}
     */
    public NewEvent about(String subjectKind, Object subjectId) {
        return new NewEvent(this, subjectKind, subjectId.toString());
    }
}
