package dev.vitrine.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** What the HTTP tests send and expect. */
final class Answers {

    static final String COUNT = "{ vehicles { totalCount } }";

    private Answers() {}

    static String body(String query) {
        return body(query, Map.of());
    }

    static String body(String query, Map<String, ?> variables) {
        return JsonMapper.shared().writeValueAsString(Map.of("query", query, "variables", variables));
    }

    static String url(String query) {
        return "/graphql?query=" + URLEncoder.encode(query, UTF_8);
    }

    static void assertRefused(HttpResponse<String> response, int status, String code) {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(JsonMapper.shared().readTree(response.body()).findValuesAsString("code"))
                .as(response.body())
                .containsExactly(code);
    }
}
