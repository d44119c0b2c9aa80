package dev.vitrine.server;

import static dev.vitrine.server.Answers.COUNT;
import static dev.vitrine.server.Answers.body;
import static dev.vitrine.server.Answers.url;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.cli.RunningServer;
import dev.vitrine.cli.SharedServers;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The names that a server on loopback answers to, and what changes behind a proxy. */
class ProxyIT {

    @ParameterizedTest
    @ValueSource(
            strings = {"localhost:8080", "LOCALHOST", "shop.localhost", "shop.test", "host.docker.internal", "[::1]:80"
            })
    void answersToNamesThatNoStrangerCanOwn(String host) throws IOException {
        assertThat(callAs(host, url(COUNT), SharedServers.demo()))
                .startsWith("HTTP/1.1 200")
                .contains("totalCount");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.example", "localhost.example:8080", "127.0.0.1.example", "notlocalhost"})
    void refusesOtherNamesWithTheFix(String host) throws IOException {
        for (String path : List.of(url(COUNT), "/schema.graphql")) {
            assertThat(callAs(host, path, SharedServers.demo()))
                    .startsWith("HTTP/1.1 403")
                    .contains("FORBIDDEN", "--behind-proxy");
        }
    }

    @Test
    void behindAProxyTakesAnyNameAndTellsItsClientsApart(@TempDir Path home) throws IOException {
        try (RunningServer server = RunningServer.start(home, "--behind-proxy", "--max-streams-per-client", 1)) {
            assertThat(callAs("shop.example", url(COUNT), server)).startsWith("HTTP/1.1 200");

            List<HttpResponse<InputStream>> streams = List.of(
                    subscribeFor("192.0.2.1", server),
                    subscribeFor("192.0.2.2", server),
                    subscribeFor("192.0.2.1", server));
            assertThat(streams).map(HttpResponse::statusCode).containsExactly(200, 200, 429);
            for (HttpResponse<InputStream> stream : streams) {
                stream.body().close();
            }
        }
    }

    private static HttpResponse<InputStream> subscribeFor(String client, RunningServer server) {
        return server.exchange(
                server.post("/graphql", body("subscription " + COUNT))
                        .setHeader("Accept", "text/event-stream")
                        .header("X-Forwarded-For", client),
                BodyHandlers.ofInputStream());
    }

    /** Java's own client lets nobody choose the Host header. */
    private static String callAs(String host, String path, RunningServer server) throws IOException {
        URI address = URI.create(server.url());
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream().write(("GET " + path + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
