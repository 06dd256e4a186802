package org.esgrating.storage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.esgrating.access.Caller;
import org.esgrating.access.Roles;

/** The caller that a test sets, for each thread apart. Until then it is "tester", with every role. */
public final class TestCaller implements Caller {

    private record Identity(String name, List<String> roles, Optional<Set<Long>> scope) {}

    private final ThreadLocal<Identity> identity =
            ThreadLocal.withInitial(() -> new Identity("tester", Roles.ALL, Optional.empty()));

    public TestCaller become(String name, String... roles) {
        identity.set(new Identity(name, List.of(roles), Optional.empty()));
        return this;
    }

    public void limitTo(Long... entities) {
        identity.set(new Identity(name(), identity.get().roles(), Optional.of(Set.of(entities))));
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
