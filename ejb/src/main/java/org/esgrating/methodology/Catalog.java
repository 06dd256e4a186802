package org.esgrating.methodology;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;
import org.esgrating.time.BusinessClock;

/** Knows which methodologies there are: those that ship with the product, and an operator's own. */
@ApplicationScoped
public class Catalog {

    private final Map<String, MethodologyService> services = new ConcurrentSkipListMap<>();
    private final List<ScorecardMethod> builtInScorecards = new CopyOnWriteArrayList<>();
    private volatile Runnable lookForNew = () -> {};

    @Inject
    @Any
    Instance<MethodologyService> deployed;

    /** A catalog of the given services, for use outside a container. */
    public static Catalog of(List<? extends MethodologyService> services) {
        Catalog catalog = new Catalog();
        services.forEach(catalog::add);
        return catalog;
    }

    @PostConstruct
    void discover() {
        deployed.forEach(this::add);
    }

    /** Every methodology, in the order of their ids. */
    public List<About> list() {
        return services.values().stream().map(MethodologyService::about).toList();
    }

    /**
     * The service of any methodology.
     *
     * @throws Refusal if there is no such methodology
     */
    public MethodologyService service(String id) {
        if (!services.containsKey(id)) {
            lookForNew.run();
        }
        MethodologyService service = services.get(id);
        if (service == null) {
            Text message = Text.of(
                    "Нет методологии %s. Допускаются: %s.%s",
                    "There is no methodology %s. Allowed: %s.%s",
                    Text.quoted(id),
                    String.join(", ", services.keySet()),
                    Suggestion.didYouMean(id, services.keySet()));
            throw new Refusal(Refusal.Kind.NOT_FOUND, "methodology", Codes.UNKNOWN_METHODOLOGY, message);
        }
        return service;
    }

    /**
     * The service of a methodology of one kind.
     *
     * @throws Refusal if there is no such methodology, or it is of another kind
     */
    public <S extends MethodologyService> S service(String id, Class<S> kind) {
        MethodologyService service = service(id);
        if (!kind.isInstance(service)) {
            List<String> fitting = services.keySet().stream()
                    .filter(other -> kind.isInstance(services.get(other)))
                    .toList();
            Text message = Text.of(
                    "У методологии %s нет такой операции; она есть у: %s.",
                    "The methodology %s has no such operation; these do: %s.", id, String.join(", ", fitting));
            throw new Refusal(Refusal.Kind.NOT_FOUND, "methodology", Codes.UNSUPPORTED_OPERATION, message);
        }
        return kind.cast(service);
    }

    public ScorecardService scorecard(String id) {
        return service(id, ScorecardService.class);
    }

    /** The service, if this node knows of it. */
    public Optional<MethodologyService> find(String id) {
        return Optional.ofNullable(services.get(id));
    }

    /** A methodology's name; its id while it is only proposed. */
    public Text nameOf(String id) {
        return find(id).map(service -> service.about().name()).orElse(Text.same(id));
    }

    /** The scorecard, if this node knows of it. */
    public Optional<ScorecardMethod> method(String id) {
        return find(id).filter(ScorecardService.class::isInstance)
                .map(service -> ((ScorecardService) service).method());
    }

    public List<ScorecardMethod> builtInScorecards() {
        return List.copyOf(builtInScorecards);
    }

    /** Replaces the operator's own methodologies with these, each of which has an approved edition. */
    public void holdOwn(Collection<ScorecardMethod> own, EditionCache editions, BusinessClock clock) {
        services.values().removeIf(service -> service instanceof OwnService held && !own.contains(held.method));
        own.forEach(method -> services.put(method.id(), new OwnService(method, editions, clock)));
    }

    /** What to do before an id is refused as unknown: another node may have approved it a moment ago. */
    public void beforeRefusing(Runnable look) {
        lookForNew = look;
    }

    private void add(MethodologyService service) {
        if (service instanceof ScorecardService scorecard) {
            builtInScorecards.add(scorecard.method());
        }
        services.put(service.about().id(), service);
    }

    /** A methodology with no Java has no EJB of its own. */
    private static final class OwnService extends ScorecardService {

        private final ScorecardMethod method;

        @SuppressWarnings("UnnecessaryAssignment") // The container injects nothing into it.
        OwnService(ScorecardMethod method, EditionCache cache, BusinessClock clock) {
            this.method = method;
            this.cache = cache;
            this.clock = clock;
        }

        @Override
        public ScorecardMethod method() {
            return method;
        }
    }
}
