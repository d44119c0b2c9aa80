package dev.vitrine.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTypesTest {

    /** A header, its cells, and the type and values that they give; "text" where the cells stay as they are. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            x => 2008.0 / -1750 / N/A => Int 2008 / -1750 /
            x => 3000000000 / 1 => Long 3000000000 / 1
            x => 4.50 / .5 / 1.5e3 / 1e-05 => BigDecimal 4.5 / 0.5 / 1500 / 0.00001
            x => 0.30000000000000004 / 1 => Float 0.30000000000000004 / 1
            x => 3.14159265358979323846 => BigDecimal 3.14159265358979323846
            x => 1.234,50 / 2.000 => BigDecimal 1234.5 / 2000
            x => 1,234.50 / 2,000 => BigDecimal 1234.5 / 2000
            x => 12,34,567 / 1'000 / 2 000 => Int 1234567 / 1000 / 2000
            x => 1.250 / 3.125 => BigDecimal 1.25 / 3.125
            x => $4.00 / -$5.00 / ($6.00) => BigDecimal 4 / -5 / -6
            x => 4.00 USD / USD 5.50 => BigDecimal 4 / 5.5
            x => 12,50 € / −3,00 € / 7,25- => BigDecimal 12.5 / -3 / -7.25
            x => 5 / #DIV/0! / - / null => Int 5 /  /  /
            x => １２．５ / 3 => BigDecimal 12.5 / 3
            x => $4 / €5 => text
            x => 1.5 / 2,5 => text
            x => 004 / 533 => text
            x => 90e050 / 123456 => text
            x => 9007199254740993 / 1 => text
            x => 4006381333931 / 036000291452 => text
            x => 4006381333931 / 9780306406157 => text
            x => +46 / +1 => text
            x => 34/81 / 25 => text
            x => USD100 / USD200 => text
            x => 1.2.10 / 1.2.11 => text
            EAN => 12345 / 67890 => text
            Zip code => 90210 / 10001 => text
            x => NA / SE / - => text
            x => NO / NO => text
            x => F / F => text
            x => Yes / no / NA => Boolean true / false /
            x => WAHR / FALSCH => Boolean true / false
            x => 1 / 0 => Int 1 / 0
            In stock? => 1 / 0 => Boolean true / false
            x => 13/01/2024 / 02/03/2024 => Date 2024-01-13 / 2024-03-02
            x => 1/13/24 / 2/3/99 => Date 2024-01-13 / 1999-02-03
            x => 5 Jan 2024 / March 3rd, 2023 / 07-Dec-21 / 2024年1月2日 => Date 2024-01-05 / 2023-03-03 / 2021-12-07 / 2024-01-02
            x => 2024-01-05 10:00 / 2024-01-05T10:00:00.5+05:30 => DateTime 2024-01-05T10:00:00Z / 2024-01-05T04:30:00.500Z
            x => Fri, 05 Jan 2024 10:00:00 GMT / 1/25/2024 12:30 AM => DateTime 2024-01-05T10:00:00Z / 2024-01-25T00:30:00Z
            x => 01/02/2024 / 03/04/2024 => text
            x => 13/01/2024 / 01/13/2024 => text
            x => 2023-02-29 / 2023-03-01 => text
            x => red, blue / blue / green, red / N/A => [String] red+blue / blue / green+red /
            x => wifi|pool / spa => [String] wifi+pool / spa
            Tags => new, sale / gift => [String] new+sale / gift
            Sizes => 38,40 / 42 => [String] 38+40 / 42
            x => https://a.test/1.jpg, https://a.test/2.jpg / https://a.test/3.jpg => [String] https://a.test/1.jpg+https://a.test/2.jpg / https://a.test/3.jpg
            x => ['a', 'b'] / [] / ["c, d"] => [String] a+b /  / c, d
            x => Smith, John / Smith, Jane / Doe, John / Doe, Jane => text
            x => Austin, TX / Dallas, TX / Austin, TX / Reno, NV => text
            x => Acme, Inc. / Acme / Acme, Inc. / Bolt => text
            x => Soft, warm and light. / Soft, warm and light. / Soft => text
            Title => Eat, Pray, Love / Love / Pray, Eat => text
            Category => Food, Drink > Tea / Food, Drink > Coffee / Toys > Cars => text
            x => {"a": 1} / {"a": 2} => text
            """)
    void readsAColumnOnlyAsAllItsValuesAllow(String header, String cells, String expected) {
        String summary = Loaded.column(header, cells.split(" / ", -1)).summary();
        assertThat(summary.strip()).isEqualTo(expected.equals("text") ? "String " + cells : expected);
    }

    @Test
    void oneLateValueDecidesForTheWholeColumn() {
        Loaded loaded = Loaded.from("name,year\n" + "a,2018\n".repeat(5000) + "b,20l8\n");
        assertThat(loaded.last().type().typeName()).isEqualTo("String");
        assertThat(loaded.allWarnings()).contains("line 5002", "\"year\"", "20l8");
    }

    @Test
    void warnsOfDatesThatASpreadsheetSavedAsNumbers() {
        assertThat(Loaded.column("Order date", "45306", "44102").allWarnings()).contains("spreadsheet's dates");
        assertThat(Loaded.column("Price", "45306", "44102").warnings()).isEmpty();
    }

    @Test
    void ambiguousDatesNameTheOptionThatSettlesThem() {
        String csv = "name,added\na,01/01/2024\nb,03/04/2024\n";
        assertThat(Loaded.from(csv).allWarnings()).contains("line 3", "\"added\"", "--date-order");
        assertThat(Loaded.from(csv, "--date-order", "dmy").summary()).isEqualTo("Date 2024-01-01 / 2024-04-03");
        assertThat(Loaded.from(csv, "--date-order", "mdy").summary()).isEqualTo("Date 2024-01-01 / 2024-03-04");
    }

    @Test
    void ambiguousNumbersNameTheOptionThatSettlesThem() {
        String csv = "name;stock\na;1.234\nb;12\n";
        assertThat(Loaded.from(csv).summary()).isEqualTo("String 1.234 / 12");
        assertThat(Loaded.from(csv).allWarnings()).contains("line 2", "\"stock\"", "--decimal-mark");
        assertThat(Loaded.from(csv, "--decimal-mark", "comma").summary()).isEqualTo("Int 1234 / 12");
        assertThat(Loaded.from(csv, "--decimal-mark", ".").summary()).isEqualTo("BigDecimal 1.234 / 12");
    }

    @Test
    void otherColumnsSettleANumberWithAWarning() {
        Loaded loaded = Loaded.from("price;stock\n1,5;1.234\n2,25;12\n");
        assertThat(loaded.summary()).isEqualTo("Int 1234 / 12");
        assertThat(loaded.allWarnings()).contains("1.234", "--decimal-mark");
    }
}
