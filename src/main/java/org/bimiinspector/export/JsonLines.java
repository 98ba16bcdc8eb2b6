package org.bimiinspector.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.bimiinspector.base.Bytes;

/** Makes one JSON object a line. Only ASCII is written, so no hostile text reaches a terminal as it is. */
public final class JsonLines {
    /** The version of {@code docs/report.schema.json}. Fields are only ever added. */
    private static final int SCHEMA = 1;

    private static final JsonFactory FACTORY =
            new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** Writes the fields of one object. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonLines() {}

    /** The object, with its line end. */
    public static Bytes line(Fields fields) {
        return written(json -> {
            json.writeStartObject();
            json.writeNumberField("schema", SCHEMA);
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        });
    }

    public static Bytes error(String source, String cause) {
        return line(json -> {
            json.writeStringField("source", source);
            json.writeStringField("error", cause);
        });
    }

    /** One value by itself, to be put into a line. */
    static String value(Fields value) {
        return written(value).asUtf8();
    }

    private static Bytes written(Fields content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(0);
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            content.write(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Bytes.wrap(out.toByteArray());
    }
}
