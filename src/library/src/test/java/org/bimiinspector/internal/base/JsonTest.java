package org.bimiinspector.internal.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    enum Shade {
        LIGHT,
        VERY_DARK
    }

    record Part(String name, long size) {
        Part {
            Json.required("name", name);
        }

        public boolean isLarge() {
            return size > 1;
        }
    }

    record Whole(
            String text,
            int count,
            boolean flag,
            Shade shade,
            Path file,
            URI link,
            DomainName domain,
            Part part,
            List<Part> parts,
            List<String> words) {
        Whole {
            parts = Json.listed(parts);
            words = Json.listed(words);
        }
    }

    private static final Whole EMPTY = new Whole(null, 0, false, null, null, null, null, null, List.of(), List.of());
    private static final Whole FULL = new Whole(
            "a \"b\" \u00e9",
            7,
            true,
            Shade.VERY_DARK,
            Path.of("roots.pem"),
            URI.create("https://brand.example/logo.svg"),
            DomainName.parse("brand.example").orElseThrow(),
            new Part("one", 5_000_000_000L),
            List.of(new Part("two", 2)),
            List.of("x", "y"));

    @Test
    void writesTheVersionFirstAndThenOnlyTheComponentsInTheirOrder() {
        String written = new String(Json.writeVersioned(FULL, 1).array(), StandardCharsets.UTF_8);

        assertThat(written).isEqualToNormalizingNewlines("""
                {
                  "version" : 1,
                  "text" : "a \\"b\\" \u00e9",
                  "count" : 7,
                  "flag" : true,
                  "shade" : "very-dark",
                  "file" : "roots.pem",
                  "link" : "https://brand.example/logo.svg",
                  "domain" : "brand.example",
                  "part" : {
                    "name" : "one",
                    "size" : 5000000000
                  },
                  "parts" : [ {
                    "name" : "two",
                    "size" : 2
                  } ],
                  "words" : [ "x", "y" ]
                }
                """);
    }

    @Test
    void readsWhatItWrote() throws Exception {
        assertThat(Json.read(Json.write(FULL), Whole.class)).isEqualTo(FULL);
        assertThat(Json.read(Json.write(EMPTY), Whole.class)).isEqualTo(EMPTY);
        assertThat(new String(Json.write(EMPTY).array(), StandardCharsets.UTF_8))
                .doesNotContain("null");
    }

    @Test
    void keepsComponentsWhoseNamesBeginAsAGetterOrASetterDoes() throws Exception {
        record Awkward(String issuer, boolean isOpen, String getaway, int settings, String is) {}
        Awkward awkward = new Awkward("a", true, "b", 3, "c");

        assertThat(Json.read(Json.write(awkward), Awkward.class)).isEqualTo(awkward);
    }

    @Test
    void takesNullForNothingAndPassesOverUnknownFields() throws Exception {
        assertThat(read("""
                {"later": {"count": [1, {"a": 2}]}, "text": null, "count": null, "flag": null, "shade": null,
                 "part": null, "parts": null}""")).isEqualTo(EMPTY);
    }

    @Test
    void takesWhatAHandEditPlainlyMeans() throws Exception {
        Whole read = read("""
                {"text": 993, "count": 1, "count": 1280.5, "shade": "Very-Dark", "words": [true, 1.5]}""");

        assertThat(read.text()).isEqualTo("993");
        assertThat(read.count()).isEqualTo(1280);
        assertThat(read.shade()).isEqualTo(Shade.VERY_DARK);
        assertThat(read.words()).containsExactly("true", "1.5");
    }

    @Test
    void defaultsStandInForWhatIsLeftOutOrNull() throws Exception {
        Whole read = Json.readVersioned(
                Bytes.utf8("{\"version\": 1, \"count\": null, \"flag\": false}"), Whole.class, 1, FULL);

        assertThat(read).usingRecursiveComparison().ignoringFields("flag").isEqualTo(FULL);
        assertThat(read.flag()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            ''                                | is not a JSON object
            []                                | is not a JSON object
            null                              | is not a JSON object
            {"count": 1                       | is not valid JSON at line 1
            {} {}                             | has text after its JSON object
            {"text": {"a": 1}, "count": 1}    | is damaged: "text" holds the wrong kind of value
            {"text": ["a"]}                   | is damaged: "text" holds the wrong kind of value
            {"count": "7"}                    | is damaged: "count" holds the wrong kind of value
            {"count": 5000000000}             | is damaged: "count" holds the wrong kind of value
            {"count": 1e999}                  | is damaged: "count" holds the wrong kind of value
            {"flag": "true"}                  | is damaged: "flag" holds the wrong kind of value
            {"flag": 1}                       | is damaged: "flag" holds the wrong kind of value
            {"shade": 0}                      | is damaged: "shade" holds the wrong kind of value
            {"shade": "pink"}                 | is damaged: "shade" cannot be "pink"
            {"link": "http://a b"}            | is damaged: "link" cannot be "http://a b"
            {"domain": "a b"}                 | is damaged: "domain" cannot be "a b"
            {"part": "one"}                   | is damaged: "part" holds the wrong kind of value
            {"part": []}                      | is damaged: "part" holds the wrong kind of value
            {"part": {}}                      | is damaged: "name" is missing
            {"parts": {}}                     | is damaged: "parts" must be a list
            {"words": "x"}                    | is damaged: "words" must be a list
            {"words": [["x"]]}                | is damaged: "words" holds the wrong kind of value
            {"words": [null]}                 | is damaged: a field holds the wrong kind of value
            {"parts": [{"size": true}]}       | is damaged: "size" holds the wrong kind of value
            """)
    void namesWhatIsWrong(String json, String phrase) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(BadInputException.class)
                .hasMessage(phrase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            {"count": "many"}                 | has no format version
            {"version": "1"}                  | has no format version
            {"version": 2, "count": "many"}   | has format version 2, which needs a newer BIMI Inspector
            """)
    void judgesTheVersionFirst(String json, String phrase) {
        assertThatThrownBy(() -> Json.readVersioned(Bytes.utf8(json), Whole.class, 1))
                .hasMessage(phrase);
    }

    @Test
    void refusesEndlessNesting() {
        assertThatThrownBy(() -> read("{\"later\": " + "[".repeat(100_000)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("is not valid JSON");
    }

    private static Whole read(String json) throws BadInputException {
        return Json.read(Bytes.utf8(json), Whole.class);
    }
}
