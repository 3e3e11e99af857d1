package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.caption.Choice;

/** The kinds of target, and what their pickers offer. */
public final class TargetForms {
  /** The widest of the named gates. */
  private static final int WIDEST_GATE = 4;

  private static final Map<String, String> GATE_TITLES =
      Map.of(
          "i", "Identity",
          "h", "Hadamard",
          "sx", "√X",
          "iswap", "iSWAP",
          "toffoli", "Toffoli",
          "qft", "Fourier transform");

  /** How a target is given. */
  public enum Kind {
    STATE("State", "initial", "state"),
    GATE("Gate", "gate"),
    MATRIX("Matrix", "matrix");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> keys;

    Kind(String title, String... keys) {
      this.title = title;
      this.keys = List.of(keys);
    }

    public static Kind of(Table target) {
      return target.has("gate") ? GATE : target.has("matrix") ? MATRIX : STATE;
    }

    public String title() {
      return title;
    }

    List<String> keys() {
      return keys;
    }
  }

  private TargetForms() {}

  /** The problem with a target of another kind. A small gate becomes its own matrix. */
  public static ProblemSpec turnInto(Outline outline, Kind kind) {
    Table old = outline.spec().table(Section.TARGET, 0);
    Table target = new Table(Section.TARGET, Map.of(), old.comments());
    String gate = old.has("gate") ? old.get("gate") : "i";
    return outline
        .spec()
        .add(
            switch (kind) {
              case STATE -> target.with("initial", "0").with("state", "1");
              case GATE -> target.with("gate", "x");
              case MATRIX ->
                  target.with(
                      "matrix", MatrixText.of(outline, () -> Gates.parse(gate, outline.count())));
            });
  }

  /** The named gates that fit, placed on the first sites where there are more. */
  public static List<Choice> gates(int count) {
    List<Choice> choices = new ArrayList<>();
    for (String name : Gates.NAMES) {
      int sites = sitesOf(name);
      String title = GATE_TITLES.getOrDefault(name, name.toUpperCase(Locale.ROOT));
      if (sites == 1 || sites == count) {
        boolean onEach = sites < count && !name.equals("qft") && !name.equals("i");
        choices.add(new Choice(name, onEach ? title + " on each qubit" : title));
      } else if (sites < count) {
        choices.add(new Choice(placed(name), title + " on " + Outline.describe(first(sites))));
      }
    }
    return choices;
  }

  public static List<Choice> states(int count) {
    String each = count > 1 ? " on each qubit" : "";
    List<Choice> choices = new ArrayList<>();
    choices.add(new Choice("0", "Ground state |0⟩" + each));
    choices.add(new Choice("1", "Excited state |1⟩" + each));
    choices.add(new Choice("+", "|0⟩ + |1⟩" + each));
    choices.add(new Choice("-", "|0⟩ − |1⟩" + each));
    choices.add(new Choice("r", "|0⟩ + i|1⟩" + each));
    choices.add(new Choice("l", "|0⟩ − i|1⟩" + each));
    if (count > 1) {
      choices.add(new Choice("1" + "0".repeat(count - 1), "First qubit excited"));
      choices.add(new Choice("0".repeat(count - 1) + "1", "Last qubit excited"));
      choices.add(new Choice("ghz", count == 2 ? "Bell state |00⟩ + |11⟩" : "GHZ state"));
      choices.add(new Choice("w", count == 2 ? "Bell state |01⟩ + |10⟩" : "W state"));
    }
    return choices;
  }

  /** The fewest sites that a named gate needs. */
  static int sitesOf(String gate) {
    return IntStream.range(1, WIDEST_GATE)
        .filter(sites -> Lenient.read(() -> Gates.parse(gate, sites)).isPresent())
        .findFirst()
        .orElse(WIDEST_GATE);
  }

  /** A named gate on the first sites: {@code cnot[1,2]}. */
  static String placed(String gate) {
    return gate + "[" + String.join(",", Outline.numbers(first(sitesOf(gate)))) + "]";
  }

  private static List<Integer> first(int sites) {
    return IntStream.range(0, sites).boxed().toList();
  }
}
