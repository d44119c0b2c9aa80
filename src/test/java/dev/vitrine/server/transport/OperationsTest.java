package dev.vitrine.server.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.graphql.ApiRequest;
import dev.vitrine.graphql.Caller;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OperationsTest {

    private static final ApiRequest REQUEST = ApiRequest.of("{ __typename }", Map.of(), Caller.ANONYMOUS);

    private Operations operations;
    private int admitted;

    @Test
    void shedsWhatComesWhileEverySlotIsTakenAndFreesThemAfter() {
        // Each operation sends another before it ends, so they pile up until one is turned away.
        operations = new Operations(
                () -> {
                    admitted++;
                    operations.run(REQUEST);
                    throw new AssertionError("Nothing was shed");
                },
                new HttpLimits(1, 1, 3, null, null, Duration.ofSeconds(1)),
                new SimpleMeterRegistry());

        for (int round = 1; round <= 2; round++) {
            assertThatThrownBy(() -> operations.run(REQUEST)).isInstanceOf(HttpRefusal.class);
            assertThat(admitted).isEqualTo(3 * round);
        }
    }
}
