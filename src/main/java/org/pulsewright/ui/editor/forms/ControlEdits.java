package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.text.Lists;

/** Renames a control wherever it is named. */
public final class ControlEdits {
  private ControlEdits() {}

  /**
   * Gives a control's table another name. Strengths, lines, pairs and amplitude errors follow,
   * unless the name is blank or taken; and strengths only if a formula can hold it.
   */
  public static ProblemSpec rename(Outline outline, int index, String wanted) {
    ProblemSpec spec = outline.spec().with(new Place(Section.CONTROL, index, Keys.NAME), wanted);
    List<String> before = outline.controlNames(outline.spec().table(Section.CONTROL, index));
    Outline renamed = new Outline(spec);
    List<String> after = renamed.controlNames(spec.table(Section.CONTROL, index));
    List<String> others = new ArrayList<>(outline.controlNames());
    others.removeAll(before);
    if (before.size() != after.size() || !Collections.disjoint(after, others)) {
      return spec;
    }
    UnaryOperator<String> follow =
        name -> before.contains(name) ? after.get(before.indexOf(name)) : name;
    Set<String> parameters = spec.parameters().keySet();
    if (Collections.disjoint(before, parameters)
        && Collections.disjoint(after, parameters)
        && after.stream().allMatch(name -> Formula.isName(name) && !Formula.isReserved(name))
        && before.stream().noneMatch(Formula::isReserved)) {
      spec = changed(spec, Keys.STRENGTH, text -> Formula.replaceNames(text, follow));
    }
    Function<String, Stream<String>> item =
        name -> {
          List<String> covered = outline.covered(List.of(name));
          List<String> moved = covered.stream().map(follow).toList();
          return Stream.of(name, wanted.strip())
              .filter(one -> renamed.covered(List.of(one)).equals(moved))
              .findFirst()
              .map(Stream::of)
              .orElseGet(moved::stream);
        };
    for (Key<?> key : List.of(Keys.SCALES, Keys.CONTROLS, Keys.LINE_CONTROLS)) {
      spec =
          changed(
              spec,
              key,
              text -> {
                List<String> names = Lenient.items(text);
                List<String> now =
                    names.stream()
                        .flatMap(
                            name ->
                                outline.covered(List.of(name)).isEmpty()
                                    ? Stream.of(name)
                                    : item.apply(name))
                        .toList();
                return now.equals(names) ? text : Lists.join(now);
              });
    }
    return spec;
  }

  private static ProblemSpec changed(ProblemSpec spec, Key<?> key, UnaryOperator<String> change) {
    return new ProblemSpec(
        spec.tables().stream()
            .map(
                table ->
                    table.section().holds(key) && table.has(key)
                        ? table.with(key, change.apply(table.get(key)))
                        : table)
            .toList());
  }
}
