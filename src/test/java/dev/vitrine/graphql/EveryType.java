package dev.vitrine.graphql;

import dev.vitrine.catalog.Catalog;
import dev.vitrine.catalog.Examples;

/** A catalog with every kind of field, alone and in a list. */
final class EveryType {

    static final Catalog CATALOG = Examples.catalog("""
            type Sample @catalog {
              id: ID!
              name: String! @search @facet
              ref: ID @facet
              refs: [ID!] @facet
              names: [String] @search @facet
              int: Int @facet @search
              ints: [Int!]! @facet
              long: Long @facet
              longs: [Long!]! @facet
              float: Float @facet
              floats: [Float!]! @facet
              decimal: BigDecimal @facet
              decimals: [BigDecimal!]! @facet
              flag: Boolean @facet
              flags: [Boolean!]! @facet
              date: Date @facet
              dates: [Date!]! @facet
              time: DateTime @facet
              times: [DateTime!]! @facet
              grade: Grade @facet @search
              grades: [Grade!]! @facet
              path: String @facet(separator: "/")
              paths: [String!]! @facet(separator: "/")
              json: JSON
              hidden: Part @noFilter
              part: Part
              parts: [Part!]!
            }
            type Part { text: String @search @facet, long: Long @facet, time: DateTime, json: JSON }
            enum Grade { GOOD @source(name: "g") @label(text: "Good") OTHER @fallback }""");

    /** A record with every field set, as it is both sent and received. */
    static final String RECORD = """
            {'id': 'é/1', 'name': 'Lamp 😀', 'ref': '7', 'refs': ['a', 'b'], 'names': ['', 'NULL', 'a,{b}'],
             'int': -2147483648, 'ints': [3, 1, 3], 'long': '9007199254740993', 'longs': ['-9223372036854775808'],
             'float': 0.1, 'floats': [1.5e300, -2.5], 'decimal': 12345678901234567890.123456789, 'decimals': [0.10, 1000],
             'flag': false, 'flags': [true, false], 'date': '0001-01-01', 'dates': ['9999-12-31'],
             'time': '2024-02-29T23:30:00.123456Z', 'times': ['1969-12-31T23:59:59.999999Z'],
             'grade': 'GOOD', 'grades': ['OTHER', 'GOOD'], 'path': 'a/b', 'paths': ['a/b', 'c'],
             'json': {'a': [1, null, 2.50, {'b': true}], 'c': 12345678901234567890123, '': 'x'},
             'hidden': null,
             'part': {'text': 'x', 'long': '1', 'time': '2024-01-01T00:00:00Z', 'json': [null]},
             'parts': [{'text': null, 'long': null, 'time': null, 'json': null},
                       {'text': 'y', 'long': '9223372036854775807', 'time': null, 'json': 'z'}]}""";

    static final String FIELDS = """
            id name ref refs names int ints long longs float floats decimal decimals flag flags date dates time times
            grade grades path paths json hidden { text } part { text long time json } parts { text long time json }""";

    static final String UPSERT = "mutation ($r: SampleInput!) { upsertSamples(input: [$r]) { " + FIELDS + " } }";

    private EveryType() {}
}
