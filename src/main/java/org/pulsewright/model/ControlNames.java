package org.pulsewright.model;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.text.Spelling;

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

  /** The controls that a name covers, of which there must be one at least. */
  public static List<Integer> select(String name, List<Control> controls) {
    List<String> known = controls.stream().map(Control::name).toList();
    List<Integer> covered = covered(name, known);
    if (covered.isEmpty()) {
      throw Spelling.unknown(name, known, "control");
    }
    return covered;
  }

  /** The indices of the names that one covers: as it is spelled, or failing that in any case. */
  public static List<Integer> covered(String name, List<String> known) {
    List<Integer> asSpelled = matching(name, known);
    return asSpelled.isEmpty()
        ? matching(Spelling.fold(name), known.stream().map(Spelling::fold).toList())
        : asSpelled;
  }

  /** A name covers itself and itself with a site's number, but x1 does not cover x10. */
  private static List<Integer> matching(String name, List<String> known) {
    boolean exact = known.contains(name);
    boolean numbered = !name.isEmpty() && Character.isDigit(name.charAt(name.length() - 1));
    Pattern covers = Pattern.compile(Pattern.quote(name) + (exact && numbered ? "" : "\\d*"));
    return IntStream.range(0, known.size())
        .filter(index -> covers.matcher(known.get(index)).matches())
        .boxed()
        .toList();
  }
}
