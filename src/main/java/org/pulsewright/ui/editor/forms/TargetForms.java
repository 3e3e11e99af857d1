package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;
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

  /** How a target is given: the key that marks the kind, and the other keys of its form. */
  public enum Kind {
    STATE("State", "state", "initial initial_density dressed free_phases"),
    GATE("Gate", "gate", "basis dressed free_phases"),
    MATRIX("Matrix", "matrix", "basis dressed free_phases"),
    MAPPING("Map", "becomes", "basis dressed free_phases"),
    OBSERVABLE("Observable", "observable", "initial initial_density");

    private final String title;
    private final String key;
    private final String otherKeys;

    Kind(String title, String key, String otherKeys) {
      this.title = title;
      this.key = key;
      this.otherKeys = otherKeys;
    }

    public static Kind of(Table target) {
      return Stream.of(values()).filter(kind -> target.has(kind.key)).findFirst().orElse(STATE);
    }

    public String title() {
      return title;
    }
  }

  private TargetForms() {}

  /** The fields of a target's form. */
  static List<String> keys(Table target) {
    Kind kind = Kind.of(target);
    List<String> keys = new ArrayList<>(List.of((kind.key + " " + kind.otherKeys).split(" ")));
    if (target.has("initial_density")) {
      keys.removeAll(List.of("dressed", "free_phases"));
    }
    return keys;
  }

  /** A target in a few words. */
  public static String summary(Table target) {
    String start = target.has("initial_density") ? "ρ" : ket(target.get("initial"));
    String core =
        switch (Kind.of(target)) {
          case STATE -> target.has("state") ? start + " → " + ket(target.get("state")) : "";
          case GATE -> target.get("gate");
          case MATRIX -> "matrix";
          case MAPPING ->
              "map of " + Spelling.count(Lenient.items(target.get("becomes")).size(), "state");
          case OBSERVABLE -> "⟨" + target.get("observable").strip() + "⟩";
        };
    return core
        + (target.isOn("dressed") ? ", dressed" : "")
        + (target.has("free_phases") ? ", free phases" : "");
  }

  private static String ket(String state) {
    boolean spelledOut = Lists.isList(state) || state.contains("|");
    return "|" + (spelledOut ? "ψ" : state.isEmpty() ? "0" : state.strip()) + "⟩";
  }

  /**
   * The problem with a target of another kind. It keeps the values that the new form shares with
   * the old, and a small gate becomes its own matrix.
   */
  public static ProblemSpec turnInto(Outline outline, Kind kind) {
    Table old = outline.spec().table(Section.TARGET, 0);
    Table target = new Table(Section.TARGET, Map.of(), old.comments());
    for (String key : kind.otherKeys.split(" ", 0)) {
      target = target.with(key, old.get(key));
    }
    int states = Lenient.items(target.get("basis")).size();
    String gate = old.has("gate") ? old.get("gate") : "i";
    return outline
        .spec()
        .add(
            switch (kind) {
              case STATE -> target.with("state", "1");
              case GATE ->
                  (Integer.bitCount(states) == 1 && states > 1 ? target : target.without("basis"))
                      .with("gate", "x");
              case MATRIX ->
                  target.with(
                      "matrix",
                      states == 0
                          ? MatrixText.of(
                              1 << outline.count(), () -> Gates.parse(gate, outline.count()))
                          : MatrixText.of(
                              states,
                              () ->
                                  old.has("gate")
                                      ? Gates.parseOnBasis(gate, states)
                                      : Matrix.identity(states)));
              case MAPPING -> target.with("basis", "[0, 1]").with("becomes", "[1, 0]");
              case OBSERVABLE -> target.with("observable", "N[1]");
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
    choices.add(new Choice("eigen(0)", "Lowest eigenstate of the drift"));
    choices.add(
        new Choice("coherent(1)" + ",0".repeat(count - 1), "Coherent state of the first site"));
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
