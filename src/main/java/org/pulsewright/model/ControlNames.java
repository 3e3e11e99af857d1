package org.pulsewright.model;

import java.util.List;
import java.util.stream.IntStream;

/** Finds controls by name, where {@code x} covers {@code x1}, {@code x2}, … */
public final class ControlNames {
  private ControlNames() {}

  /** The indices of the controls that any of the names covers, ascending. */
  public static List<Integer> select(List<String> names, List<Control> controls) {
    return names.stream()
        .flatMap(name -> select(name, controls).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The indices of the controls that a name covers, of which there is at least one. */
  static List<Integer> select(String name, List<Control> controls) {
    List<String> known = controls.stream().map(Control::name).toList();
    String wanted = Spelling.fold(name);
    List<Integer> covered =
        IntStream.range(0, known.size())
            .filter(index -> covers(wanted, Spelling.fold(known.get(index))))
            .boxed()
            .toList();
    if (covered.isEmpty()) {
      throw new InputException(
          "There is no control " + Spelling.quote(name) + "." + Spelling.hint(name, known));
    }
    return covered;
  }

  /** The name x1 does not cover x10. */
  private static boolean covers(String name, String control) {
    return control.equals(name) || control.replaceFirst("\\d+$", "").equals(name);
  }
}
