package dev.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One data folder's life, from a first start to a second with production settings. */
class ServeIT {

    private static final String TITLES = "{ books { nodes { title } } }";
    private static final String LIVE = "/graphql?query=subscription%7Bbooks%7BtotalCount%7D%7D";

    @TempDir
    Path home;

    @Test
    void keepsWritesAndImportsAcrossARestart() throws IOException {
        Files.writeString(home.resolve("books.csv"), "id,title\n1,Emma\n");
        String key;
        try (RunningServer server = RunningServer.start(home, Map.of(), List.of("books.csv"))) {
            key = madeKey(server);
            server.send("mutation { upsertBooks(input: {id: 2, title: \"Ulysses\"}) { id } }", Map.of(), key);
            importsWhileServing(server);
            keepsTheFolderToItself();
            endsStreamsWhenStopped(server);
        }
        try (Stream<Path> left = Files.walk(home.resolve(".vitrine/postgres"))) {
            assertThat(left.map(path -> path.getFileName().toString()))
                    .contains("PG_VERSION")
                    .doesNotContain("postmaster.pid");
        }

        Files.writeString(home.resolve("application.properties"), """
                vitrine.cors-origins=https://shop.example
                vitrine.max-requests-per-second=10
                vitrine.max-streams-per-client=1
                vitrine.slow-query=1ms
                """);
        try (RunningServer server = RunningServer.start(home, Map.of(), List.of("books.csv"))) {
            assertThat(server.send(TITLES, Map.of(), key).findValuesAsString("title"))
                    .containsExactly("Emma", "Ulysses", "Middlemarch");
            assertThat(server.log()).contains("Slow query");
            allowsOnlyTheListedOrigin(server);
            limitsAClient(server);
        }
    }

    private String madeKey(RunningServer server) throws IOException {
        Path file = home.resolve(".vitrine/admin.key");
        String key = Files.readString(file).strip();
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
        assertThat(server.log()).contains("admin.key").doesNotContain(key);
        return key;
    }

    private void importsWhileServing(RunningServer server) throws IOException {
        Files.writeString(home.resolve("more.csv"), "id,title\n3,Middlemarch\n");
        assertThat(Jar.run(home, "import", "more.csv", "--catalog", "Book").err())
                .contains("now has 3 records");
        await().atMost(Duration.ofSeconds(30))
                .until(() -> server.send(TITLES, Map.of(), null).toString().contains("Middlemarch"));
    }

    private void keepsTheFolderToItself() {
        Jar.Outcome second = Jar.run(home, "serve", "--port", 0);
        assertThat(second.exitCode()).isOne();
        assertThat(second.err()).contains("in use by another Vitrine").hasLineCount(1);
    }

    /** A stream that was cut off instead would throw here. */
    private static void endsStreamsWhenStopped(RunningServer server) {
        try (Stream<String> lines =
                server.exchange(server.get(LIVE), BodyHandlers.ofLines()).body()) {
            server.process().destroy();
            assertThat(lines.toList()).contains("event: next").doesNotContain("event: complete");
        }
    }

    private static void allowsOnlyTheListedOrigin(RunningServer server) {
        var request = server.get("/schema.graphql");
        assertThat(server.exchange(request.setHeader("Origin", "https://shop.example"))
                        .statusCode())
                .isEqualTo(200);
        assertThat(server.exchange(request.setHeader("Origin", "http://localhost:4200"))
                        .statusCode())
                .isEqualTo(403);
    }

    private static void limitsAClient(RunningServer server) {
        try (Stream<String> first =
                server.exchange(server.get(LIVE), BodyHandlers.ofLines()).body()) {
            assertThat(first.iterator().next()).isEqualTo("event: next");
            assertThat(server.exchange(server.get(LIVE)).statusCode()).isEqualTo(429);
        }
        assertThat(Stream.generate(() -> server.exchange(server.get("/graphql?query=%7B__typename%7D")))
                        .limit(1000)
                        .map(HttpResponse::statusCode)
                        .anyMatch(status -> status == 429))
                .isTrue();
        assertThat(server.exchange(server.get("/actuator/health/liveness")).statusCode())
                .isEqualTo(200);
    }
}
