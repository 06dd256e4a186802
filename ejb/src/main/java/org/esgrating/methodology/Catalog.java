package org.esgrating.methodology;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.esgrating.scoring.Codes;
import org.esgrating.scoring.Refusal;
import org.esgrating.scoring.Suggestion;
import org.esgrating.scoring.Text;
import org.esgrating.scoring.scorecard.About;

/** Finds a methodology's service by its id. */
@ApplicationScoped
public class Catalog {

    private final Map<String, MethodologyService> services = new TreeMap<>();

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

    private void add(MethodologyService service) {
        services.put(service.about().id(), service);
    }
}
