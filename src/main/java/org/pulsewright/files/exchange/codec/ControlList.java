package org.pulsewright.files.exchange.codec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pulsewright.model.Control;
import org.pulsewright.model.Problem;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;

/** A list of controls, as the answer to {@link Question#CONTROLS}. */
public final class ControlList {
  private ControlList() {}

  public static List<String> names(Problem problem) {
    return problem.controls().stream().map(Control::name).toList();
  }

  public static String text(List<String> names) {
    return names.stream()
        .map(name -> name.matches("\\w+") ? name : Lists.quote(name))
        .collect(Collectors.joining(", "));
  }

  /** The indices of the named controls, in the order of the text. */
  public static List<Integer> parse(String text, Problem problem) {
    List<String> known = names(problem);
    List<Integer> controls = new ArrayList<>();
    for (String name : Lists.split(text)) {
      int control = Spelling.require(name, known, "control");
      if (controls.contains(control)) {
        throw new InputException(Spelling.quote(name) + " is named twice.");
      }
      controls.add(control);
    }
    return controls;
  }

  /** The controls that are plain numbers, each with its label. */
  public static List<String> plain(Problem problem) {
    return problem.controls().stream().filter(Control::isPlain).map(ControlList::labelled).toList();
  }

  /** Such as "flux (Phi0)". */
  public static String labelled(Control control) {
    return control.name()
        + control
            .plainUnit()
            .filter(label -> !label.isEmpty())
            .map(label -> " (" + label + ")")
            .orElse("");
  }
}
