package org.pulsewright.files.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * A JSON value with its place in the file, so that a wrong one gets a clear message. Only Jackson's
 * streaming part is used: its object mapper would add a large share to every command's start-up.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final @Nullable Object value;
  private final String source;
  private final String path;

  private Json(@Nullable Object value, String source, String path) {
    this.value = value;
    this.source = source;
    this.path = path;
  }

  /**
   * Maps, collections, arrays of doubles, numbers and booleans as such, and all else as strings. A
   * number that is not finite becomes null.
   */
  public static String text(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      Separators separators =
          Separators.createDefaultInstance()
              .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
              .withArrayEmptySeparator("")
              .withObjectEmptySeparator("");
      out.setPrettyPrinter(new DefaultPrettyPrinter(separators));
      write(value, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
      out.writeNull();
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(Arrays.stream(numbers).boxed().toList(), out);
    } else if (value instanceof Number || value instanceof Boolean) {
      out.writeRawValue(value.toString());
    } else {
      out.writeString(value.toString());
    }
  }

  public static Json read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** Parses one value, after which nothing may follow. */
  public static Json parse(String text, String source) {
    try (JsonParser in = FACTORY.createParser(text)) {
      if (in.nextToken() == null) {
        throw new InputException(source + ": The file is empty.");
      }
      Object value = current(in);
      if (in.nextToken() != null) {
        throw new InputException(source + ": More text follows the end of the JSON.");
      }
      return new Json(value, source, "");
    } catch (IOException broken) {
      JsonLocation where =
          broken instanceof JsonProcessingException json ? json.getLocation() : null;
      String line = where == null ? "" : ", line " + where.getLineNr();
      throw new InputException(source + line + ": The file is damaged, or is not JSON.", broken);
    }
  }

  private static @Nullable Object current(JsonParser in) throws IOException {
    if (in.hasToken(JsonToken.START_OBJECT)) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
        in.nextToken();
        map.put(key, current(in));
      }
      return map;
    }
    if (in.hasToken(JsonToken.START_ARRAY)) {
      List<@Nullable Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(current(in));
      }
      return items;
    }
    return switch (in.currentToken()) {
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_STRING -> in.getText();
      default -> null;
    };
  }

  /** Whether this is an object with a value other than null at the key. */
  public boolean has(String key) {
    return value instanceof Map<?, ?> map && map.get(key) != null;
  }

  public Json get(String key) {
    return new Json(object().get(key), source, path.isEmpty() ? key : path + "." + key);
  }

  /** An object's keys, in their order. */
  public List<String> keys() {
    return object().keySet().stream().map(String::valueOf).toList();
  }

  public List<Json> items() {
    if (!(value instanceof List<?> items)) {
      throw expected("a list");
    }
    return IntStream.range(0, items.size())
        .mapToObj(index -> new Json(items.get(index), source, path + "[" + index + "]"))
        .toList();
  }

  public double number() {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw expected("a number");
  }

  /** A number, or NaN for the null that one which was not finite is written as. */
  public double numberOrNaN() {
    return value == null ? Double.NaN : number();
  }

  public int whole() {
    if (value instanceof Integer number) {
      return number;
    }
    throw expected("a whole number");
  }

  public boolean bool() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  public String string() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text");
  }

  /** The choice whose key this text is. */
  public <T> T choice(T[] choices, Function<T, String> key) {
    List<String> keys = Stream.of(choices).map(key).toList();
    if (!keys.contains(string())) {
      throw expected("one of " + Spelling.listed(keys));
    }
    return choices[keys.indexOf(string())];
  }

  /** The error for a value that is not what it should be. */
  public InputException expected(String what) {
    String found = value == null ? "nothing" : Spelling.quote(value.toString());
    return wrong("Expected " + what + ", but found " + found + ".");
  }

  /** An error that names this value's place. */
  public InputException wrong(String message) {
    return new InputException((path.isEmpty() ? source : source + ", " + path) + ": " + message);
  }

  private Map<?, ?> object() {
    if (value instanceof Map<?, ?> map) {
      return map;
    }
    throw expected("an object");
  }
}
