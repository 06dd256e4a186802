package org.esgrating.monitoring;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.eclipse.microprofile.metrics.Counter;
import org.eclipse.microprofile.metrics.Metadata;
import org.eclipse.microprofile.metrics.MetricRegistry;
import org.eclipse.microprofile.metrics.Tag;

/** The counters of requests at /metrics. All exist from the start, so that an alert sees the first failure as a rise. */
@ApplicationScoped
public class RequestMetrics {

    private static final Metadata REQUESTS = Metadata.builder()
            .withName("esg.requests")
            .withDescription("Requests by interface and outcome")
            .build();
    private static final Metadata TIME = Metadata.builder()
            .withName("esg.request.microseconds")
            .withDescription("Time spent on requests, by interface")
            .build();

    @Inject
    MetricRegistry registry;

    private final Map<Channel, Map<RequestResult, Counter>> requests = new EnumMap<>(Channel.class);
    private final Map<Channel, Counter> time = new EnumMap<>(Channel.class);

    @PostConstruct
    void register() {
        for (Channel channel : Channel.values()) {
            Tag tag = new Tag("interface", channel.word());
            time.put(channel, registry.counter(TIME, tag));
            Map<RequestResult, Counter> byOutcome = new EnumMap<>(RequestResult.class);
            for (RequestResult outcome : RequestResult.values()) {
                byOutcome.put(outcome, registry.counter(REQUESTS, tag, new Tag("outcome", outcome.word())));
            }
            requests.put(channel, byOutcome);
        }
    }

    void count(Channel channel, RequestResult outcome, Duration taken) {
        requireNonNull(requireNonNull(requests.get(channel)).get(outcome)).inc();
        requireNonNull(time.get(channel)).inc(taken.toNanos() / 1000);
    }
}
