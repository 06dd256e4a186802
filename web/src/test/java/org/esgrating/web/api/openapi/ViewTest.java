package org.esgrating.web.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Text;
import org.esgrating.view.Doc;
import org.esgrating.view.Hidden;
import org.esgrating.view.Inline;
import org.esgrating.view.OmitNull;
import org.esgrating.view.Shown;
import org.esgrating.web.api.reply.JsonOut;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** One record gives both the reply and its schema. */
class ViewTest {

    enum Colour {
        DARK_RED
    }

    record Part(String name) {}

    record Sample(
            @Shown("entity") @Doc("Its id.") long entityId,
            @Hidden String secret,
            @Nullable Text note,
            @OmitNull @Nullable Integer rank,
            @Inline @Nullable Part part,
            List<Colour> colours) {

        @Shown
        public boolean ranked() {
            return rank != null;
        }
    }

    @Test
    void writesTheReply() {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        JsonOut.write(
                written,
                Language.EN,
                out -> out.fields(new Sample(7, "x", new Text("да", "yes"), null, null, List.of(Colour.DARK_RED))));

        assertThat(json(written.toString(StandardCharsets.UTF_8))).isEqualTo(json("""
                {"entity": 7, "note": "yes", "name": null, "colours": ["dark-red"], "ranked": false}"""));
    }

    @Test
    void derivesTheSchema() {
        ViewSchemas schemas = new ViewSchemas();
        schemas.reference("web.api.openapi.ViewTest.Sample", false);

        assertThat(schemas.all().getJsonObject("Sample")).isEqualTo(json("""
                {"type": "object", "required": ["entity", "colours", "ranked"], "properties": {
                  "entity": {"type": "integer", "format": "int64", "description": "Its id."},
                  "note": {"type": "string", "nullable": true},
                  "rank": {"type": "integer"},
                  "name": {"type": "string", "nullable": true},
                  "colours": {"type": "array", "items": {"type": "string", "description": "One of dark-red."}},
                  "ranked": {"type": "boolean"}}}"""));
    }

    @Test
    void aWrittenSchemaDoesNotRequireWhatMayBeNull() {
        JsonObject question = json(OpenApiDocument.json())
                .getValue("/components/schemas/Question")
                .asJsonObject();

        assertThat(question.getJsonArray("required").getValuesAs(JsonString::getString))
                .contains("id")
                .doesNotContain("unit", "step", "default");
    }

    private static JsonObject json(String text) {
        return Json.createReader(new StringReader(text)).readObject();
    }
}
