package org.esgrating.storage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;
import org.esgrating.journal.Credential;

/** The caller that a test sets, for each thread apart. Until then it is "tester", with every role. */
public final class TestCaller implements Caller {

    private record Identity(String name, List<String> roles, Optional<Set<Long>> scope, Credential credential) {}

    private final ThreadLocal<Identity> identity = ThreadLocal.withInitial(
            () -> new Identity("tester", Roles.ALL, Optional.empty(), Credential.password("tester")));

    public TestCaller become(String name, String... roles) {
        identity.set(new Identity(name, List.of(roles), Optional.empty(), Credential.password(name)));
        return this;
    }

    public void limitTo(Long... entities) {
        identity.set(new Identity(name(), identity.get().roles(), Optional.of(Set.of(entities)), credential()));
    }

    /** Until this is called, the caller has signed in with a password of its own. */
    public void use(Credential credential) {
        identity.set(new Identity(name(), identity.get().roles(), entityScope(), credential));
    }

    @Override
    public Credential credential() {
        return identity.get().credential();
    }

    @Override
    public String name() {
        return identity.get().name();
    }

    @Override
    public boolean hasRole(String role) {
        return identity.get().roles().contains(role);
    }

    @Override
    public Optional<Set<Long>> entityScope() {
        return identity.get().scope();
    }
}
