package dev.vitrine.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens before any database is started. */
class CommandLineTest extends CommandCase {

    private static final String BOOK = "type Book @catalog { id: ID!, title: String%s }";

    @ParameterizedTest
    @ValueSource(strings = {"serve", "import", "export", "infer", "schema", "list", "drop", "detach"})
    void hasEveryOptionInTheReference(String command) throws IOException {
        List<String> options = Pattern.compile("--[a-z-]+")
                .matcher(succeed(command, "--help").out())
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(Files.readString(Path.of("docs/reference.md")))
                .contains("vitrine " + command)
                .contains(options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            improt                              | import
            --pot 1                             | --port
            --port 70000                        | 65535
            --max-depth 0                       | whole number
            --timeout soon                      | 500ms
            serve a.csv b.csv --catalog Book    | one file
            serve a.csv b.csv --skip-bad-rows   | one by one
            import                              | FILE
            import a.csv --replace --append     | not both
            infer                               | --table
            export Book --format pdf            | pdf
            drop Book                           | --yes
            """)
    void explainsWrongUsage(String args, String hint) {
        assertThat(fail(2, (Object[]) args.split(" "))).contains(hint, "--help");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            serve missing.csv                   | missing.csv
            import missing.csv                  | missing.csv
            --schema missing                    | missing does not exist
            --jwt-secret short                  | 32 bytes
            --cors-origins shop.example         | not an origin
            schema --check missing.graphql      | missing.graphql does not exist
            export Book                         | no catalog Book
            """)
    void failsWithOneMessageAndCreatesNothing(String args, String hint) {
        assertThat(fail(1, (Object[]) args.split(" "))).contains(hint).hasLineCount(1);
        assertThat(data).doesNotExist();
    }

    @Test
    void checksThePortBeforeLoading() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            environment.put("VITRINE_PORT", String.valueOf(taken.getLocalPort()));
            assertThat(fail(1)).contains("Port " + taken.getLocalPort() + " is already in use", "--port");
            assertThat(data).doesNotExist();
        }
    }

    @Test
    void refusesADataFolderOfANewerFormat() throws IOException {
        write("data/format", "2\n");
        assertThat(fail(1, "serve", "--port", 0)).contains("format 2", "Upgrade");
        assertThat(fail(1, "list")).contains("format 2");
    }

    @Test
    void leavesSomebodyElsesFolderAlone() throws IOException {
        write("data/schema/mine.txt", "");
        assertThat(fail(1, "serve", "--port", 0)).contains("not a data folder");
    }

    @Test
    void prefersTheCommandLineToAPropertyToAVariable() throws IOException {
        Path file = write("things.csv", "name\nA\n");
        environment.put("VITRINE_CATALOG", "Variable");
        assertThat(succeed("infer", file).out()).contains("type Variable");
        System.setProperty("vitrine.catalog", "Property");
        try {
            assertThat(succeed("infer", file).out()).contains("type Property");
            assertThat(succeed("infer", file, "--catalog", "Typed").out()).contains("type Typed");
        } finally {
            System.clearProperty("vitrine.catalog");
        }
    }

    @Test
    void takesValuesAsTheyAre() throws IOException {
        environment.put("VITRINE_SCHEMA", "a$$b${c}d$");
        assertThat(fail(1, "schema")).startsWith("a$$b${c}d$ does not exist");
        assertThat(fail(1, "schema", "--schema", "@a$$b${c}")).startsWith("@a$$b${c} does not exist");
    }

    @Test
    void keepsAFlagThatIsGivenTwice() throws IOException {
        environment.put("VITRINE_DRY_RUN", "true");
        standardInput = "name,year\nŠkoda,2019\n";
        assertThat(succeed("import", "-", "--catalog", "Car").out()).contains("\"name\":\"Škoda\"");
        assertThat(succeed("import", "-", "--catalog", "Car", "--dry-run").out())
                .contains("\"year\":2019");
        assertThat(data).doesNotExist();
    }

    @Test
    void neverTakesTheInputForTheFileOfBadRows() throws IOException {
        Path books = write("books.csv", "id,title\n1,Emma\n");
        assertThat(succeed("import", "--dry-run", "--skip-bad-rows", books).out())
                .contains("Emma");

        Path bad = write("bad.csv", "from an earlier run");
        Path schema = write("schema/book.graphqls", BOOK.formatted(", year: Int"));
        write("books.csv", "id,title,year\n1,Emma,1815\n2,Ulysses,soon\n");
        succeed("import", books, "--skip-bad-rows", bad, "--dry-run", "--schema", schema);
        assertThat(bad).content().contains("2,Ulysses,soon");
    }

    @Test
    void neverTakesASecondFileToServeForTheFileOfBadRows() throws IOException {
        Path second = write("b.csv", "id\n1\n");
        assertThat(fail(2, "serve", write("a.csv", "id\n1\n"), "--skip-bad-rows", second))
                .contains("one by one");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list --admin-key hush",
                "list --admin-key=hush",
                "list --opensearch-url https://me:hush^@localhost"
            })
    void repeatsNoSecretInAComplaint(String args) {
        assertThat(fail(2, (Object[]) args.split(" "))).contains("--help").doesNotContain("hush");
    }

    @Test
    void listsBreakingChanges() throws IOException {
        Path schema =
                write("schema/book.graphqls", BOOK.formatted(", year: Int")).getParent();
        Path old = write("old.graphql", succeed("schema", "--schema", schema).out());

        write("schema/book.graphqls", BOOK.formatted(", year: Int, pages: Int"));
        assertThat(succeed("schema", "--schema", schema, "--check", old).out()).isEmpty();

        write("schema/book.graphqls", BOOK.formatted(""));
        Jar.Outcome broken = run("schema", "--schema", schema, "--check", old);
        assertThat(broken.exitCode()).isOne();
        assertThat(broken.out()).contains("year");
        assertThat(data).doesNotExist();
    }
}
