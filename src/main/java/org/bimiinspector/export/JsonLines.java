package org.bimiinspector.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes one JSON object a line. Only ASCII is written, so no hostile text reaches a terminal as it is. */
public final class JsonLines implements Flushable {
    /** The version of {@code docs/report.schema.json}. Fields are only ever added. */
    private static final int SCHEMA = 1;

    /** Writes the fields of one object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private final JsonGenerator json;

    public JsonLines(OutputStream out) throws IOException {
        JsonFactory factory = new JsonFactoryBuilder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .rootValueSeparator("")
                .build();
        json = factory.createGenerator(out);
    }

    public void write(Fields fields) throws IOException {
        json.writeStartObject();
        json.writeNumberField("schema", SCHEMA);
        fields.write(json);
        json.writeEndObject();
        json.writeRaw('\n');
    }

    public void writeError(String source, String cause) throws IOException {
        write(line -> {
            line.writeStringField("source", source);
            line.writeStringField("error", cause);
        });
    }

    @Override
    public void flush() throws IOException {
        json.flush();
    }
}
