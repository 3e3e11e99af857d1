package org.pulsewright.files.example;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * An example for one platform that adapts to a lab's numbers. With no answers it is the example
 * file of the same id.
 *
 * @param rules write the answers into that file, with the duration and the errors that suit them
 */
public record Template(
    String id,
    String title,
    String summary,
    List<TemplateField> fields,
    Consumer<TemplateFiller> rules) {

  /** An answer that cannot be used. The message begins with the label of its field. */
  public static final class BadAnswer extends InputException {
    private static final long serialVersionUID = 1;
    private final String key;

    BadAnswer(TemplateField field, String reason) {
      super(field.label() + ": " + reason);
      key = field.key();
    }

    public String key() {
      return key;
    }
  }

  /** The problem for answers given by key; the others are standard. This reads a resource. */
  public ProblemSpec fill(Map<String, String> answers) {
    List<String> keys = fields.stream().map(TemplateField::key).toList();
    for (String key : answers.keySet()) {
      if (!keys.contains(key)) {
        throw new InputException(
            "The template %s has no number %s. It has %s."
                .formatted(id, Spelling.quote(key), String.join(", ", keys)));
      }
    }
    Map<String, Double> values = new HashMap<>();
    for (TemplateField field : fields) {
      try {
        values.put(field.key(), field.parse(answers.getOrDefault(field.key(), field.standard())));
      } catch (InputException wrong) {
        throw new BadAnswer(field, String.valueOf(wrong.getMessage()));
      }
    }
    TemplateFiller filler = new TemplateFiller(Examples.spec(id), values);
    if (keys.containsAll(List.of("t1", "t2")) && filler.get("t2") > 2 * filler.get("t1")) {
      throw new BadAnswer(
          fields.get(keys.indexOf("t2")),
          "Can be at most twice T1, which is %s, but is %s."
              .formatted(
                  Unit.Kind.TIME.format(filler.get("t1")),
                  Unit.Kind.TIME.format(filler.get("t2"))));
    }
    rules.accept(filler);
    return filler.spec();
  }
}
