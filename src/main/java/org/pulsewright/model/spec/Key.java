package org.pulsewright.model.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.text.Numbers;

/**
 * The declaration of a key of a problem file. The reader's check, the writer, the editor's field
 * and the command line's flag all follow from it. {@link Keys} lists them.
 *
 * @param sections the tables that may hold it
 * @param label what the editor calls it
 * @param prompt what an empty field shows: the default, an example, or what its absence means
 * @param choices values offered beside the field
 * @param extra present for a key that a form shows only on request
 */
public record Key<T>(
    String name,
    ValueType<T> type,
    List<Section> sections,
    String label,
    String prompt,
    String help,
    List<Choice> choices,
    Optional<Extra> extra) {
  private static final String DEFAULT = "default: ";
  private static final String EXAMPLE = "e.g. ";

  /** The menu entries that add a key to a form and drop it, and the value that it starts with. */
  public record Extra(String adding, String dropping, String start) {}

  /** The text that a missing key stands for, or the empty text. */
  public String defaultValue() {
    return prompt.startsWith(DEFAULT) ? prompt.substring(DEFAULT.length()) : "";
  }

  /** A value as a file would hold it, for the message about a missing key. */
  String example() {
    String example =
        prompt.startsWith(EXAMPLE) ? prompt.substring(EXAMPLE.length()) : defaultValue();
    return Numbers.isDecimal(example) ? example : '"' + example + '"';
  }

  public T read(String text) {
    return type.reader().apply(text);
  }

  @Override
  public String toString() {
    return name;
  }

  static <T> Key<T> of(String name, String label, ValueType<T> type, Section... sections) {
    return new Key<>(name, type, List.of(sections), label, "", "", List.of(), Optional.empty());
  }

  Key<T> byDefault(String value) {
    return ifAbsent(DEFAULT + value);
  }

  Key<T> example(String value) {
    return ifAbsent(EXAMPLE + value);
  }

  Key<T> ifAbsent(String meaning) {
    return new Key<>(name, type, sections, label, meaning, help, choices, extra);
  }

  Key<T> help(String sentences) {
    return new Key<>(name, type, sections, label, prompt, sentences, choices, extra);
  }

  Key<T> choice(String value, String title) {
    List<Choice> more =
        Stream.concat(choices.stream(), Stream.of(new Choice(value, title))).toList();
    return new Key<>(name, type, sections, label, prompt, help, more, extra);
  }

  Key<T> onRequest(String adding, String dropping, String start) {
    return new Key<>(
        name,
        type,
        sections,
        label,
        prompt,
        help,
        choices,
        Optional.of(new Extra(adding, dropping, start)));
  }
}
