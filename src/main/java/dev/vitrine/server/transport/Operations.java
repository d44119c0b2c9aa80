package dev.vitrine.server.transport;

import dev.vitrine.graphql.Api;
import dev.vitrine.graphql.ApiRequest;
import graphql.ExecutionResult;
import graphql.GraphQLError;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the operations of every transport, on the caller's thread. It sheds overload, and measures the rest. */
public final class Operations {

    private static final Logger log = LoggerFactory.getLogger(Operations.class);

    private final Supplier<Api> api;
    private final MeterRegistry meters;
    private final Timer latency;
    private final Semaphore slots;
    private final long slowNanos;

    public Operations(Supplier<Api> api, HttpLimits limits, MeterRegistry meters) {
        this.api = api;
        this.meters = meters;
        this.slots = new Semaphore(limits.concurrentRequests());
        this.slowNanos = limits.slowQuery().toNanos();
        this.latency = Timer.builder("vitrine.requests")
                .description("Time taken to run a GraphQL operation")
                .publishPercentileHistogram()
                .minimumExpectedValue(Duration.ofMillis(1))
                .maximumExpectedValue(Duration.ofSeconds(10))
                .register(meters);
    }

    ExecutionResult run(ApiRequest request) {
        if (!slots.tryAcquire()) {
            throw HttpRefusal.unavailable("The server is running all the requests that it can. Try again shortly.");
        }
        try {
            long start = System.nanoTime();
            ExecutionResult result = api.get().execute(request);
            record(request, result, System.nanoTime() - start);
            return result;
        } finally {
            slots.release();
        }
    }

    /** Answers a request that a filter stops, and counts it among the errors. */
    public void turnAway(HttpRefusal refusal, HttpServletResponse response) throws IOException {
        count(refusal);
        refusal.send(response);
    }

    void count(HttpRefusal refusal) {
        countError(refusal.code().name());
    }

    static String codeOf(GraphQLError error) {
        Map<String, Object> extensions = error.getExtensions();
        return extensions == null ? "" : Objects.toString(extensions.get("code"), "");
    }

    private void record(ApiRequest request, ExecutionResult result, long nanos) {
        latency.record(nanos, TimeUnit.NANOSECONDS);
        if (!result.getErrors().isEmpty()) {
            countError(codeOf(result.getErrors().get(0)));
        }
        if (slowNanos > 0 && nanos >= slowNanos) {
            // Variables are left out, since they hold what people typed.
            String query = Objects.toString(request.query(), "persisted query " + request.operationName());
            log.warn("Slow query, {} ms: {}", TimeUnit.NANOSECONDS.toMillis(nanos), LogText.of(query, 1000));
        }
    }

    private void countError(String code) {
        meters.counter("vitrine.errors", "code", code).increment();
    }
}
