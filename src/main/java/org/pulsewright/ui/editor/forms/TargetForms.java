package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.model.expression.Gates;
import org.pulsewright.model.spec.Choice;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;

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
    STATE("State", Keys.STATE, Keys.INITIAL, Keys.INITIAL_DENSITY, Keys.DRESSED, Keys.FREE_PHASES),
    GATE("Gate", Keys.GATE, Keys.BASIS, Keys.DRESSED, Keys.FREE_PHASES),
    MATRIX("Matrix", Keys.GATE_MATRIX, Keys.BASIS, Keys.DRESSED, Keys.FREE_PHASES),
    MAPPING("Map", Keys.BECOMES, Keys.BASIS, Keys.DRESSED, Keys.FREE_PHASES),
    OBSERVABLE("Observable", Keys.OBSERVABLE, Keys.INITIAL, Keys.INITIAL_DENSITY);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Key<?>> keys;

    Kind(String title, Key<?>... keys) {
      this.title = title;
      this.keys = List.of(keys);
    }

    public static Kind of(Table target) {
      return Stream.of(values())
          .filter(kind -> target.has(kind.keys.get(0)))
          .findFirst()
          .orElse(STATE);
    }

    public String title() {
      return title;
    }
  }

  private TargetForms() {}

  /** The keys that belong to other forms than this target's. */
  static Set<Key<?>> otherKeys(Table target) {
    Set<Key<?>> others = new HashSet<>();
    Stream.of(Kind.values()).forEach(kind -> others.addAll(kind.keys));
    others.removeAll(Kind.of(target).keys);
    if (target.has(Keys.INITIAL_DENSITY)) {
      others.addAll(List.of(Keys.DRESSED, Keys.FREE_PHASES));
    }
    return others;
  }

  /** A target in a few words. */
  public static String summary(Table target) {
    String start = target.has(Keys.INITIAL_DENSITY) ? "ρ" : ket(target.get(Keys.INITIAL));
    String core =
        switch (Kind.of(target)) {
          case STATE -> target.has(Keys.STATE) ? start + " → " + ket(target.get(Keys.STATE)) : "";
          case GATE -> target.get(Keys.GATE);
          case MATRIX -> "matrix";
          case MAPPING ->
              "map of " + Spelling.count(Lenient.items(target.get(Keys.BECOMES)).size(), "state");
          case OBSERVABLE -> "⟨" + target.get(Keys.OBSERVABLE).strip() + "⟩";
        };
    return core
        + (target.isOn(Keys.DRESSED) ? ", dressed" : "")
        + (target.has(Keys.FREE_PHASES) ? ", free phases" : "");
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
    for (Key<?> key : kind.keys.subList(1, kind.keys.size())) {
      target = target.with(key, old.get(key));
    }
    int states = Lenient.items(target.get(Keys.BASIS)).size();
    String gate = old.has(Keys.GATE) ? outline.evaluated().get(Keys.GATE) : "i";
    return outline
        .spec()
        .add(
            switch (kind) {
              case STATE -> target.with(Keys.STATE, "1");
              case GATE ->
                  (Integer.bitCount(states) == 1 && states > 1
                          ? target
                          : target.without(Keys.BASIS))
                      .with(Keys.GATE, "x");
              case MATRIX ->
                  target.with(
                      Keys.GATE_MATRIX,
                      states == 0
                          ? MatrixText.of(
                              1 << outline.count(), () -> Gates.parse(gate, outline.count()))
                          : MatrixText.of(
                              states,
                              () ->
                                  old.has(Keys.GATE)
                                      ? Gates.parseOnBasis(gate, states)
                                      : Matrix.identity(states)));
              case MAPPING -> target.with(Keys.BASIS, "[0, 1]").with(Keys.BECOMES, "[1, 0]");
              case OBSERVABLE -> target.with(Keys.OBSERVABLE, "N[1]");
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
    for (String name : Gates.ROTATIONS) {
      String gate = name + "(pi/2)";
      int sites = sitesOf(gate);
      String title =
          name.equals("cphase")
              ? "Controlled phase"
              : "Rotation about " + name.substring(1).toUpperCase(Locale.ROOT);
      if (sites == count) {
        choices.add(new Choice(gate, title));
      } else if (sites < count) {
        choices.add(new Choice(placed(gate), title + " on " + Outline.describe(first(sites))));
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
