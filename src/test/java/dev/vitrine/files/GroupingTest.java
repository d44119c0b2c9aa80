package dev.vitrine.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.catalog.Catalog;
import org.junit.jupiter.api.Test;

class GroupingTest {

    private static final String STYLES = "Style,Name,Size,Price\nT1,Tee,S,10\nT1,Tee,M,12\nH1,Hat,L,8\n";

    @Test
    void recognisesShopifyAndKeepsImagesApartFromVariants() {
        Loaded loaded = Loaded.from("""
                Handle,Title,Tags,Option1 Name,Option1 Value,Variant Price,Image Src
                tee,Tee,cotton,Size,S,10.00,https://shop.test/1.jpg
                tee,,,,M,12.50,https://shop.test/2.jpg
                tee,,,,,,https://shop.test/3.jpg
                hat,Hat,wool,Size,L,8.00,
                """);
        assertThat(loaded.values("id")).containsExactly("tee", "hat");
        assertThat(loaded.values("title")).containsExactly("Tee", "Hat");
        assertThat(loaded.values("variants.price")).containsExactly("10+12.5", "8");
        assertThat(loaded.records().get(0).all(loaded.field("variants"))).hasSize(2);
        assertThat(loaded.records().get(0).all(loaded.field("images.src"))).hasSize(3);
        assertThat(loaded.field("tags").isList()).isTrue();
    }

    @Test
    void putsTheColumnsThatVaryIntoVariants() {
        assertThat(Loaded.from(STYLES, "--group-by", "style").records())
                .map(String::valueOf)
                .containsExactly(
                        "{id: T1, style: T1, name: Tee, variants: [{size: S, price: 10}, {size: M, price: 12}]}",
                        "{id: H1, style: H1, name: Hat, variants: [{size: L, price: 8}]}");
    }

    @Test
    void foldsRowsThatAreApartOrLeaveTheKeyBlank() {
        var expected = Loaded.from(STYLES, "--group-by", "Style").records();
        String apart = "Style,Name,Size,Price\nT1,Tee,S,10\nH1,Hat,L,8\nT1,Tee,M,12\n";
        assertThat(Loaded.from(apart, "--group-by", "Style").records()).isEqualTo(expected);
        assertThat(Loaded.from(STYLES.replace("T1,Tee,M", ",,M"), "--group-by", "Style")
                        .records())
                .isEqualTo(expected);
    }

    @Test
    void theCatalogSaysHowALaterFileIsFolded() {
        Catalog catalog = Loaded.from(STYLES, "--group-by", "Style").catalog();
        String samePrice = STYLES.replace("12", "10");
        assertThat(Loaded.as(catalog, samePrice.getBytes(UTF_8)).values("variants.price"))
                .containsExactly("10+10", "8");
        assertThatThrownBy(() ->
                        Loaded.as(catalog, STYLES.replace("Tee,M", "Top,M").getBytes(UTF_8)))
                .hasMessageContainingAll("line 3", "\"Name\"", "\"Top\"");
    }
}
