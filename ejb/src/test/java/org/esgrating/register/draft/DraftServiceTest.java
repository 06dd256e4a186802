package org.esgrating.register.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.UUID;
import org.esgrating.access.Roles;
import org.esgrating.storage.Services;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DraftServiceTest {

    private final Services services = new Services();
    private final DraftService drafts = services.get(DraftService.class);
    private final String id = UUID.randomUUID().toString();

    @BeforeEach
    void signIn() {
        becomeAnotherAnalyst();
    }

    @AfterEach
    void close() {
        services.close();
    }

    @Test
    void savingAgainReplacesTheDraftAndKeepsItsMistakes() {
        services.database.run(() -> {
            drafts.save(id, "bik", "region", "", Map.of("answer:population", "12", "answer:gone", "1"));
            Map<String, String> typed = Map.of("answer:population", "12,,5", "reason:population", "\"<b>\"\n\0");
            drafts.save(id, "bik", "region", "Выдуманная область", typed);

            assertThat(drafts.list()).extracting(AnswerDraft::name).containsExactly("Выдуманная область");
            assertThat(drafts.fields(id)).isEqualTo(typed);
            drafts.discard(id);
            assertThat(drafts.list()).isEmpty();
        });
    }

    @Test
    void anotherAnalystCanNeitherReadNorChangeIt() {
        services.database.run(() -> {
            String owner = services.caller.name();
            drafts.save(id, "bik", "region", "Mine", Map.of());
            becomeAnotherAnalyst();
            assertThat(drafts.list()).isEmpty();
            assertThatThrownBy(() -> drafts.fields(id)).hasMessageContaining("You have no draft");
            drafts.save(id, "bik", "city", "Theirs", Map.of());
            drafts.discard(id);

            services.caller.become(owner, Roles.ANALYST);
            assertThat(drafts.get(id).name()).isEqualTo("Mine");
        });
    }

    @Test
    void atTheLimitAnOldDraftIsStillSavedButANewOneIsNot() {
        services.database.run(() -> {
            drafts.save(id, "bik", "region", "", Map.of());
            for (int i = 1; i < DraftService.MOST_DRAFTS; i++) {
                drafts.save(UUID.randomUUID().toString(), "bik", "region", "", Map.of());
            }
            drafts.save(id, "bik", "region", "Renamed", Map.of());
            assertThatThrownBy(() -> drafts.save(UUID.randomUUID().toString(), "bik", "region", "", Map.of()))
                    .hasMessageContaining("At most 200 drafts");
            assertThatThrownBy(() ->
                            drafts.save(id, "bik", "region", "", Map.of("a", "x".repeat(DraftService.LONGEST_DRAFT))))
                    .hasMessageContaining("at most 500000");
            assertThat(drafts.get(id).name()).isEqualTo("Renamed");
        });
    }

    private void becomeAnotherAnalyst() {
        services.caller.become("analyst-" + UUID.randomUUID(), Roles.ANALYST);
    }
}
