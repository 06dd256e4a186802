package org.esgrating.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.security.enterprise.SecurityContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The caller as the container knows it. */
@ApplicationScoped
public class SignedInCaller implements Caller {

    @Inject
    SecurityContext security;

    @PersistenceContext(unitName = "esg")
    EntityManager em;

    @Override
    public String name() {
        return security.getCallerPrincipal().getName();
    }

    @Override
    public boolean hasRole(String role) {
        return security.isCallerInRole(role);
    }

    @Override
    public Optional<Set<Long>> entityScope() {
        List<?> ids = em.createNativeQuery("select unnest(entities || 0::bigint) from account where name = ?1 and entities is not null")
                .setParameter(1, name())
                .getResultList();
        return ids.isEmpty() ? Optional.empty() : Optional.of(ids.stream().map(Long.class::cast).collect(Collectors.toSet()));
    }
}
