package dev.vitrine.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormsTest {

    private static final String HEADER = "Name,Price,Stock,Added\n";
    private static final String BODY = """
            Café table,1249.5,12,2024-01-15
            Pine chair,89.99,40,2023-11-03
            Größe lamp,19.9,3,2022-06-28
            """;
    private static final String CLEAN = HEADER + BODY;

    static Stream<String> sameTable() {
        return Stream.of(
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replace(',', ';').replace('.', ',').replace("1249", "1.249"),
                CLEAN.replace(',', ';').replace('.', ',').replace("1249", "1\u00a0249"),
                CLEAN.replace("1249.5", "\"$1,249.50\"").replace("89.99", "$89.99"),
                CLEAN.replace("2024-01-15", "15.01.2024").replace("2023-11-03", "3.11.2023"),
                CLEAN.replace("2024-01-15", "1/15/2024 0:00").replace("2023-11-03", "11/3/2023 0:00"),
                "sep=~\n" + CLEAN.replace(',', '~'),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.strip(),
                "\ufeff" + CLEAN,
                CLEAN.replace(",", " , "),
                CLEAN.replace("\n", ",\n"),
                HEADER + BODY.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n") + ",,,\n",
                CLEAN.replaceAll("([^,\n]+)", " \"$1\" "));
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void givesTheSameRecordsHoweverItIsSaved(String csv) {
        assertThat(Loaded.from(csv).records())
                .hasSize(3)
                .isEqualTo(Loaded.from(CLEAN).records());
    }

    static Stream<List<String>> withRowsThatAreNoRecords() {
        return Stream.of(
                List.of("Price list 2024\n\n" + CLEAN, "line 1"),
                List.of("Price list,,,\n,,,\n" + CLEAN, "line 1"),
                List.of("Exported,2024-05-01\nBy,Sales\n\n" + CLEAN, "line 2"),
                List.of("# a, b, c, d\n" + CLEAN, "line 1"),
                List.of("Item,Numbers,,Dates\n" + CLEAN, "line 1"),
                List.of(HEADER + ",EUR,pcs,\n" + BODY, "line 2"),
                List.of(HEADER + ",-,-,\n" + BODY, "line 2"),
                List.of(HEADER + "Bezeichnung,Preis,Bestand,Datum\n" + BODY, "line 2"),
                List.of(HEADER + "----,-----,-----,-----\n" + BODY, "line 2"),
                List.of(CLEAN.replace("Pine", HEADER + "Pine"), "line 3"),
                List.of(CLEAN + "Total,1359.39,55,\n", "line 5"),
                List.of(CLEAN + ",1359.39,55,\n", "line 5"),
                List.of(CLEAN + "Summe:,,55,\n\nAll prices include tax\n", "line 7"),
                List.of(CLEAN + "(3 rows)\n", "line 5"));
    }

    @ParameterizedTest
    @MethodSource("withRowsThatAreNoRecords")
    void leavesOutOtherRowsAndNamesTheirLines(List<String> fileAndLine) {
        Loaded loaded = Loaded.from(fileAndLine.get(0));
        assertThat(loaded.records()).isEqualTo(Loaded.from(CLEAN).records());
        assertThat(loaded.allWarnings()).contains(fileAndLine.get(1) + ":", "left out");
    }

    @Test
    void joinsAHeaderOfTwoRows() {
        assertThat(Loaded.from("Name,Price,,Stock\n,net,gross,\nBed,5,6,1\nRug,7,8,2\n")
                        .records()
                        .get(0))
                .hasToString("{id: 1, name: Bed, priceNet: 5, priceGross: 6, stock: 1}");
    }

    @Test
    void leavesOutTheTotalOfALongTable() {
        assertThat(Loaded.from("name,n\n" + "a,1\n".repeat(500) + "Total,500\n").records())
                .hasSize(500);
        assertThat(Loaded.from("name,n\n" + "a,1\n".repeat(500) + ",500\n").records())
                .hasSize(500);
    }

    @Test
    void keepsRecordsThatOnlyResembleOtherRows() {
        assertThat(Loaded.from("brand,price\nShell,3\nEsso,4\nTotal,5\n").values("brand"))
                .endsWith("Total");
        assertThat(Loaded.from("name,price\nSofa,TBD\nBed,4\nRug,5\n").values("price"))
                .startsWith("TBD");
        assertThat(Loaded.from("#,name\n1,Bed\n2,Rug\n").names()).containsExactly("id", "number", "name");
        assertThat(Loaded.from("color,name\n#fff,White\n#000,Black\n").records())
                .hasSize(2);
        assertThat(Loaded.from("name,,city\nAnn,x,Oslo\nBo,y,Rome\n").names()).contains("name", "column2", "city");
        assertThat(Loaded.from("Country,2019,2020\nPeru,1,2\nMali,3,4\n").names())
                .contains("_2019");
        assertThat(Loaded.from("name\nAnn\n\nBo Lind\n").values("name")).containsExactly("Ann", "Bo Lind");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252", "x-MacRoman", "IBM850"})
    void findsTheEncoding(String encoding) {
        assertThat(Loaded.from(CLEAN.getBytes(Charset.forName(encoding))).records())
                .isEqualTo(Loaded.from(CLEAN).records());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Crème brûlée – 5 €",
        "windows-1252, São João açúcar",
        "windows-1250, Żółta łódź świeża",
        "windows-1250, Příliš žluťoučký kůň",
        "windows-1254, Çağrı ışık şeker",
        "windows-1251, Стол дубовый обеденный",
        "KOI8-R, Стол дубовый обеденный",
        "windows-1253, Τραπέζι από ξύλο",
        "Shift_JIS, 木製のダイニングテーブルと椅子のセットです",
        "GBK, 这是一个中国生产的实木餐桌和椅子的产品",
        "Shift_JIS, 東京タワー",
        "GBK, 实木餐桌椅",
        "EUC-KR, 나무 식탁 의자 책상",
        "EUC-KR, 이것은 한국에서 만든 나무 식탁과 의자입니다"
    })
    void guessesALegacyPageAndSaysSo(String encoding, String text) {
        Loaded loaded = Loaded.from(("name,n\n" + text + ",1\n").getBytes(Charset.forName(encoding)));
        assertThat(loaded.values("name")).containsExactly(text);
        assertThat(loaded.allWarnings()).contains("--encoding");
    }

    @Test
    void refusesAStrayByteInUtf8() {
        byte[] mixed = (new String(CLEAN.getBytes(UTF_8), ISO_8859_1) + "Sofé,1,1,\n").getBytes(ISO_8859_1);
        assertThatThrownBy(() -> Loaded.from(mixed)).hasMessageContainingAll("line 5", "UTF-8", "--encoding");
    }

    @Test
    void unpacksGzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(CLEAN.getBytes(UTF_8));
        }
        assertThat(Loaded.from(packed.toByteArray()).records())
                .isEqualTo(Loaded.from(CLEAN).records());
    }

    @Test
    void keepsWhatQuotesHold() {
        String csv = "n,a\n1,\"x, \"\"y\"\"\r\nz\"\n2,12\" pipe\n3,\"Weird\" Al\n4,\"=\"\"007\"\"\"\n5,\"C:\\\"\n";
        assertThat(Loaded.from(csv).values("a"))
                .containsExactly("x, \"y\"\r\nz", "12\" pipe", "\"Weird\" Al", "007", "C:\\");
        assertThat(Loaded.from("n,a\n1,\"say \\\"hi\\\", ok\"\n").values("a")).containsExactly("say \"hi\", ok");
    }

    @Test
    void refusesRowsThatWouldShiftValues() {
        assertThatThrownBy(() -> Loaded.from(CLEAN + "Lamp, small,5,1,2020-01-01\n"))
                .hasMessageContainingAll("line 5", "5 cells");
        assertThatThrownBy(() -> Loaded.from(CLEAN + "Lamp,5")).hasMessageContainingAll("line 5", "2 cells");
        assertThatThrownBy(() -> Loaded.from(CLEAN.replace("Pine", "\"Pine")))
                .hasMessageContainingAll("line 3", "never closed");
    }

    @Test
    void warnsOfAHeaderThatLooksLikeData() {
        assertThat(Loaded.from(BODY).allWarnings()).contains("1249.5", "--no-header");
        Loaded numbered = Loaded.from(BODY, "--no-header", "");
        assertThat(numbered.names()).containsExactly("id", "column1", "column2", "column3", "column4");
        assertThat(numbered.records()).isEqualTo(Loaded.from(CLEAN).records());
    }

    @Test
    void namesFormsThatItDoesNotRead() {
        assertThatThrownBy(() -> Loaded.from("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> Loaded.from(HEADER)).hasMessageContaining("no records");
        assertThatThrownBy(() -> Loaded.from("%PDF-1.7")).hasMessageContaining("PDF");
        assertThatThrownBy(() -> Loaded.from("<?xml version=\"1.0\"?><rss/>")).hasMessageContaining("XML");
    }
}
