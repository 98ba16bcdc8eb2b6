package org.bimiinspector.internal.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Every stored JSON file is a record, read and written here. Unknown fields are ignored, and null ones are left out. A
 * record's constructor refuses what is missing or wrong with an IllegalArgumentException. Each error is a phrase that
 * follows the file's name.
 */
public final class Json {
    private static final String VERSION_FIELD = "version";

    /** Marks an enum whose constants are stored as they are named, and not in their {@link Spelling}. */
    public interface StoredByName {}

    /** Jackson jr, because the full Jackson is slow to start. It is built on first use: many runs read no JSON. */
    private static final class Lazy {
        static final JSON BINDER = JSON.builder(JsonFactory.builder()
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(20)
                                .maxTokenCount(500_000)
                                .build())
                        .build())
                .disable(JSON.Feature.USE_DEFERRED_MAPS, JSON.Feature.FAIL_ON_DUPLICATE_MAP_KEYS)
                .enable(JSON.Feature.PRETTY_PRINT_OUTPUT)
                .register(new JsonValues())
                .build();
    }

    private Json() {}

    public static <T> T read(Bytes json, Class<T> type) throws BadInputException {
        return bind(object(json), type);
    }

    /** Refuses a file from a newer release before its other fields can confuse. */
    public static <T> T readVersioned(Bytes json, Class<T> type, int newestVersion) throws BadInputException {
        return bind(versioned(json, newestVersion), type);
    }

    /** The same, with {@code defaults} standing in for each field that the file leaves out. */
    public static <T> T readVersioned(Bytes json, Class<T> type, int newestVersion, T defaults)
            throws BadInputException {
        Map<String, Object> stored = new LinkedHashMap<>(versioned(json, newestVersion));
        fieldsOf(Objects.requireNonNull(defaults)).forEach(stored::putIfAbsent);
        return bind(stored, type);
    }

    public static Bytes write(Object value) {
        return Bytes.utf8(text(value) + "\n");
    }

    public static Bytes writeVersioned(Object value, int version) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put(VERSION_FIELD, version);
        fields.putAll(fieldsOf(value));
        return write(fields);
    }

    /** For constructors: the value of a field that must be there. */
    public static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException("\"" + field + "\" is missing");
        }
        return value;
    }

    /** For constructors: a list that may be left out, and holds no null. */
    public static <T> List<T> listed(@Nullable List<T> values) {
        return values == null ? List.of() : List.copyOf(values);
    }

    private static String text(Object value) {
        try {
            return Lazy.BINDER.asString(value);
        } catch (IOException impossible) {
            throw new IllegalStateException("A record cannot be written as JSON", impossible);
        }
    }

    private static Map<String, Object> fieldsOf(Object value) {
        try {
            return Lazy.BINDER.mapFrom(text(value));
        } catch (IOException impossible) {
            throw new IllegalStateException("A record's JSON cannot be read back", impossible);
        }
    }

    private static Map<String, Object> versioned(Bytes json, int newestVersion) throws BadInputException {
        Map<String, Object> fields = object(json);
        int version = fields.get(VERSION_FIELD) instanceof Number number ? number.intValue() : 0;
        if (version > newestVersion) {
            throw new BadInputException("has format version " + version + ", which needs a newer BIMI Inspector");
        }
        if (version < 1) {
            throw new BadInputException("has no format version");
        }
        return fields;
    }

    private static Map<String, Object> object(Bytes json) throws BadInputException {
        try (JsonParser parser = Lazy.BINDER.getStreamingFactory().createParser(json.array())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException("is not a JSON object");
            }
            Map<String, Object> fields = Lazy.BINDER.mapFrom(parser);
            if (parser.nextToken() != null) {
                throw new BadInputException("has text after its JSON object");
            }
            return fields;
        } catch (IOException problem) {
            JsonLocation place = problem instanceof JsonProcessingException malformed ? malformed.getLocation() : null;
            throw new BadInputException(
                    "is not valid JSON" + (place == null ? "" : " at line " + place.getLineNr()), problem);
        }
    }

    private static <T> T bind(Map<String, Object> fields, Class<T> type) throws BadInputException {
        try (JsonParser parser = Lazy.BINDER.getStreamingFactory().createParser(text(fields))) {
            try {
                return Lazy.BINDER.beanFrom(type, parser);
            } catch (IOException problem) {
                throw new BadInputException("is damaged: " + reason(problem, parser), problem);
            }
        } catch (IOException impossible) {
            throw new IllegalStateException("A text in memory cannot be read", impossible);
        }
    }

    private static String reason(IOException problem, JsonParser stoppedAt) {
        if (problem.getCause() instanceof InvocationTargetException call
                && call.getCause() instanceof IllegalArgumentException refusal) {
            return SafeText.excerpt(String.valueOf(refusal.getMessage()));
        }
        return JsonValues.describe(problem, stoppedAt);
    }
}
