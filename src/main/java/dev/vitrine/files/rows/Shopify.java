package dev.vitrine.files.rows;

import dev.vitrine.files.spelling.Headers;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shopify's published product layout, under its older and its newer headers. */
final class Shopify {

    private static final Set<String> MARKS = Headers.setOf("option1value variantprice variantsku");
    private static final Set<String> IMAGE = Headers.setOf("imagesrc productimageurl imageposition imagealttext");
    private static final Set<String> VARIANT = Headers.setOf("""
            option1value option2value option3value sku barcode price compareatprice costperitem chargetax taxcode
            inventorytracker inventoryquantity continuesellingwhenoutofstock weightvaluegrams weightunitfordisplay
            requiresshipping fulfillmentservice""");

    private Shopify() {}

    /** The column that names the product, or null if the headers are not Shopify's. */
    static @Nullable String handleIn(List<String> columns) {
        int handle = Math.max(Headers.indexOf(columns, "Handle"), Headers.indexOf(columns, "URL handle"));
        return handle >= 0 && columns.stream().map(Headers::loose).anyMatch(MARKS::contains)
                ? columns.get(handle)
                : null;
    }

    static boolean isOfVariant(String column) {
        String loose = Headers.loose(column);
        return loose.startsWith("variant") || VARIANT.contains(loose);
    }

    static boolean isOfImage(String column) {
        return IMAGE.contains(Headers.loose(column));
    }
}
