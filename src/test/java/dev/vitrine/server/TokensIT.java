package dev.vitrine.server;

import static dev.vitrine.server.Answers.assertRefused;
import static dev.vitrine.server.Answers.body;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.vitrine.cli.RunningServer;
import dev.vitrine.cli.SharedServers;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TokensIT {

    private static final String READ = "{ notes { nodes { title } } }";
    private static final String WRITE = "mutation { upsertNotes(input: {title: \"%s\"}) { id } }";

    private final RunningServer server = SharedServers.contract();

    @Test
    void readsAPrivateCatalogOnlyWithATokenAndWritesOnlyWithTheScope() throws Exception {
        String reader = signed(claims("north"));
        String writer = signed(claims("north").claim("scope", "openid catalog:write"));

        assertThat(codes(server.send(READ, Map.of(), null))).containsExactly("UNAUTHENTICATED");
        assertThat(codes(server.send(WRITE.formatted("refused"), Map.of(), reader)))
                .containsExactly("FORBIDDEN");
        assertThat(codes(server.send(WRITE.formatted("kept"), Map.of(), writer)))
                .isEmpty();
        assertThat(server.send(READ, Map.of(), reader).findValuesAsString("title"))
                .containsExactly("kept");
        assertThat(server.send(READ, Map.of(), signed(claims("south")))
                        .at("/data/notes/nodes")
                        .toString())
                .isEqualTo("[]");
    }

    @Test
    void refusesEveryKindOfBadTokenAndLogsNone() throws Exception {
        List<String> tokens = List.of(
                "not the key",
                new PlainJWT(claims("north").build()).serialize(),
                signed(claims("north"), "another-secret-of-thirty-two-bytes"),
                signed(claims("north").audience("another")),
                signed(claims("north").claim("exp", secondsFromNow(-5))),
                signed(claims("north").claim("nbf", secondsFromNow(600))));
        for (String token : tokens) {
            var request = server.post("/graphql", body("{ __typename }")).header("Authorization", "Bearer " + token);
            assertRefused(server.exchange(request), 401, "UNAUTHENTICATED");
        }
        assertThat(server.log()).doesNotContain(tokens).doesNotContain(SharedServers.JWT_SECRET);
    }

    @Test
    void showsMetricsToATokenWithTheirScope() throws Exception {
        var request = server.get("/actuator/prometheus");
        assertThat(server.exchange(request.setHeader("Authorization", "Bearer " + signed(claims("north"))))
                        .statusCode())
                .isEqualTo(403);
        String token = signed(claims("north").claim("scope", "metrics:read"));
        assertThat(server.exchange(request.setHeader("Authorization", "Bearer " + token))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void closesASocketWithABadToken() {
        try (SocketClient socket = new SocketClient(server, server.url())) {
            socket.init("not-the-key");
            assertThat(socket.closeCode()).isEqualTo(4401);
        }
    }

    @Test
    void endsASubscriptionWhenItsTokenExpires() throws Exception {
        try (SocketClient socket =
                SocketClient.connect(server, signed(claims("east").claim("exp", secondsFromNow(4))))) {
            socket.subscribe("1", "subscription { notes { totalCount } }");
            assertThat(socket.nextAbout("1")
                            .at("/payload/data/notes/totalCount")
                            .asInt())
                    .isZero();
            assertThat(codes(socket.nextAbout("1"))).containsExactly("UNAUTHENTICATED");
            socket.subscribe("2", READ);
            assertThat(codes(socket.nextAbout("2"))).containsExactly("UNAUTHENTICATED");
        }
    }

    private static List<String> codes(JsonNode response) {
        return response.findValuesAsString("code");
    }

    private static long secondsFromNow(int seconds) {
        return Instant.now().getEpochSecond() + seconds;
    }

    private static JWTClaimsSet.Builder claims(String shop) {
        return new JWTClaimsSet.Builder().audience("vitrine").claim("shop", shop);
    }

    private static String signed(JWTClaimsSet.Builder claims) throws JOSEException {
        return signed(claims, SharedServers.JWT_SECRET);
    }

    private static String signed(JWTClaimsSet.Builder claims, String secret) throws JOSEException {
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims.build());
        token.sign(new MACSigner(secret));
        return token.serialize();
    }
}
