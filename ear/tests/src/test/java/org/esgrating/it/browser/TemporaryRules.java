package org.esgrating.it.browser;

import org.esgrating.it.support.User;

/** Sets the shared service's rules for one test, and puts the defaults back. Test classes run one at a time. */
final class TemporaryRules implements AutoCloseable {

    TemporaryRules(int quorum, int noticeDays) {
        set(quorum, noticeDays);
    }

    @Override
    public void close() {
        set(1, 0);
    }

    private static void set(int quorum, int noticeDays) {
        User.ADMIN
                .to("/api/v1/committee/rules")
                .putJson("{\"quorum\": %d, \"noticeDays\": %d}".formatted(quorum, noticeDays))
                .expect(200);
    }
}
