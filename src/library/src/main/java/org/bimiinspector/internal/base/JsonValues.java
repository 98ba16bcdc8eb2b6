package org.bimiinspector.internal.base;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.jr.ob.JacksonJrExtension;
import com.fasterxml.jackson.jr.ob.api.ExtensionContext;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterModifier;
import com.fasterxml.jackson.jr.ob.api.ReaderWriterProvider;
import com.fasterxml.jackson.jr.ob.api.ValueReader;
import com.fasterxml.jackson.jr.ob.api.ValueWriter;
import com.fasterxml.jackson.jr.ob.impl.BeanConstructors;
import com.fasterxml.jackson.jr.ob.impl.JSONReader;
import com.fasterxml.jackson.jr.ob.impl.JSONWriter;
import com.fasterxml.jackson.jr.ob.impl.POJODefinition;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which kind of JSON value each type takes in a file of {@link Json}. Paths, URLs, domain names and enum constants are
 * strings. Left to itself, Jackson jr would guess at a value of the wrong kind.
 */
final class JsonValues extends JacksonJrExtension {
    private static final String WRONG_KIND = "holds the wrong kind of value";

    @Override
    protected void register(ExtensionContext context) {
        context.insertProvider(new ReaderWriterProvider() {
            @Override
            public @Nullable ValueWriter findValueWriter(JSONWriter unused, Class<?> type) {
                return writerOf(type);
            }
        });
        context.insertModifier(new ReaderWriterModifier() {
            @Override
            public ValueReader modifyValueReader(JSONReader unused, Class<?> type, ValueReader usual) {
                return new Checked(type, usual);
            }

            @Override
            public @Nullable ValueWriter overrideStandardValueWriter(JSONWriter unused, Class<?> type, int usual) {
                return writerOf(type);
            }

            @Override
            public POJODefinition pojoDefinitionForSerialization(JSONWriter unused, Class<?> type) {
                return componentsOf(type);
            }
        });
    }

    /** Names the field at which reading stopped, and what is wrong with it. */
    static String describe(IOException problem, JsonParser stoppedAt) {
        JsonStreamContext place = stoppedAt.getParsingContext();
        while (place != null && place.getCurrentName() == null) {
            place = place.getParent();
        }
        return (place == null ? "a field" : quoted(place.getCurrentName())) + " "
                + (problem instanceof Misfit ? problem.getMessage() : WRONG_KIND);
    }

    private static String quoted(String text) {
        return "\"" + SafeText.excerpt(text) + "\"";
    }

    private static boolean isText(Class<?> type) {
        return Enum.class.isAssignableFrom(type)
                || Path.class.isAssignableFrom(type)
                || type == URI.class
                || type == DomainName.class;
    }

    private static @Nullable ValueWriter writerOf(Class<?> type) {
        return isText(type) ? new AsText(type) : null;
    }

    /** Jackson jr would take an accessor such as {@code issuer()} for the getter of "suer", and lose the value. */
    private static POJODefinition componentsOf(Class<?> record) {
        POJODefinition.Prop[] components = Arrays.stream(record.getRecordComponents())
                .map(part -> new POJODefinition.Prop(
                        part.getName(), part.getName(), null, null, part.getAccessor(), null, null))
                .toArray(POJODefinition.Prop[]::new);
        return new POJODefinition(record, components, new BeanConstructors(record));
    }

    private static boolean fits(JsonToken token, Class<?> type) {
        if (isText(type)) {
            return token == JsonToken.VALUE_STRING;
        }
        if (type.isPrimitive()) {
            return type == boolean.class ? token.isBoolean() : token.isNumeric();
        }
        if (type.isRecord()) {
            return token == JsonToken.START_OBJECT;
        }
        if (type == List.class) {
            return token == JsonToken.START_ARRAY;
        }
        return type == Object.class || token.isScalarValue();
    }

    private static Optional<?> parse(String text, Class<?> type) {
        if (type.isEnum()) {
            return Spelling.constant(type, text);
        }
        if (type == DomainName.class) {
            return DomainName.parse(text);
        }
        try {
            return Optional.of(type == URI.class ? URI.create(text.trim()) : Path.of(text));
        } catch (IllegalArgumentException unusable) {
            return Optional.empty();
        }
    }

    private static final class Checked extends ValueReader {
        private final ValueReader usual;

        Checked(Class<?> type, ValueReader usual) {
            super(type);
            this.usual = usual;
        }

        @Override
        public @Nullable Object read(JSONReader reader, JsonParser parser) throws IOException {
            Class<?> type = valueType();
            if (parser.hasToken(JsonToken.VALUE_NULL)) {
                return type.isPrimitive() ? usual.read(reader, parser) : null;
            }
            if (!fits(parser.currentToken(), type)) {
                throw new Misfit(type == List.class ? "must be a list" : WRONG_KIND);
            }
            if (!isText(type)) {
                return usual.read(reader, parser);
            }
            String text = parser.getText();
            return parse(text, type).orElseThrow(() -> new Misfit("cannot be " + quoted(text)));
        }
    }

    private record AsText(Class<?> valueType) implements ValueWriter {
        @Override
        public void writeValue(JSONWriter unused, JsonGenerator json, Object value) throws IOException {
            json.writeString(
                    value instanceof Enum<?> constant && !(value instanceof Json.StoredByName)
                            ? Spelling.of(constant)
                            : value.toString());
        }
    }

    private static final class Misfit extends IOException {
        private static final long serialVersionUID = 1;

        Misfit(String phrase) {
            super(phrase);
        }
    }
}
