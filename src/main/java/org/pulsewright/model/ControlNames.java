package org.pulsewright.model;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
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

  /** The in-phase controls and the quadratures that two names cover: x, y pairs x1 with y1, … */
  public static List<List<Integer>> pairs(List<String> names, List<Control> controls) {
    if (names.size() != 2) {
      throw new InputException(
          "A pair names two controls, as in [\"x\", \"y\"], but found "
              + Spelling.quote(Lists.join(names))
              + ".");
    }
    List<Integer> inPhase = select(names.get(0), controls);
    List<Integer> quadrature = select(names.get(1), controls);
    if (inPhase.size() != quadrature.size()) {
      throw new InputException(
          "%s covers %s and %s covers %s, so they cannot be paired one to one."
              .formatted(
                  names.get(0),
                  Spelling.count(inPhase.size(), "control"),
                  names.get(1),
                  quadrature.size()));
    }
    if (controls.get(inPhase.get(0)).isPlain() != controls.get(quadrature.get(0)).isPlain()) {
      throw new InputException(
          "%s and %s cannot be paired, since one is a frequency and the other a plain number."
              .formatted(names.get(0), names.get(1)));
    }
    return List.of(inPhase, quadrature);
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
