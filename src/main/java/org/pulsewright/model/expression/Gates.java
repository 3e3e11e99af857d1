package org.pulsewright.model.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.model.Limits;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Gates as users write them: by name, placed on sites, several in time order, or as a matrix. */
public final class Gates {
  public static final List<String> NAMES =
      List.of("i x y z h s t sx cnot cz swap iswap toffoli cccnot qft".split(" "));

  /** The gates that take an angle, as in {@code rx(pi/2)}. */
  public static final List<String> ROTATIONS = List.of("rx ry rz rxx ryy rzz cphase".split(" "));

  private static final Pattern STEP =
      Pattern.compile("([a-z]++)\\s*+(?:\\(([^\\[\\]]*)\\)\\s*+)?(?:\\[([^\\[\\]]*+)])?");

  /** Multiplications for a whole sequence: about a second. */
  private static final long OPERATIONS = 1 << 27;

  /** How often applying one gate goes over the whole matrix. */
  private static final long PASSES = 4;

  private record Placed(String name, double angle, List<Integer> on) {}

  private Gates() {}

  /** The unitary of a sequence such as {@code h[1]; cnot[1,2]} on so many qubits. */
  public static Matrix parse(String text, int sites) {
    List<Placed> sequence = sequence(text, sites);
    OperationLimit budget =
        new OperationLimit(
            OPERATIONS, "These are too many gates for " + sites + " sites. Use fewer.");
    Matrix unitary = Matrix.identity(1 << sites);
    for (Placed gate : sequence) {
      unitary = apply(sized(gate), gate.on(), unitary, budget);
    }
    return unitary;
  }

  /** The sites, counted from 0, on which a sequence places no gate, not even the identity. */
  public static List<Integer> spectators(String text, int sites) {
    Set<Integer> named =
        sequence(text, sites).stream()
            .flatMap(gate -> gate.on().stream())
            .collect(Collectors.toSet());
    return IntStream.range(0, sites).filter(site -> !named.contains(site)).boxed().toList();
  }

  private static List<Placed> sequence(String text, int sites) {
    requireFewSites(sites);
    if (text.length() > Limits.EXPRESSION_LENGTH) {
      throw new InputException(
          "A sequence of gates may have " + Limits.EXPRESSION_LENGTH + " characters. Shorten it.");
    }
    List<String> steps =
        Stream.of(Spelling.fold(text).split(";", -1))
            .map(String::strip)
            .filter(step -> !step.isEmpty())
            .toList();
    if (steps.isEmpty()) {
      throw new InputException("Expected a gate: one of " + Spelling.listed(NAMES) + ".");
    }
    List<Placed> sequence = new ArrayList<>();
    for (String step : steps) {
      Matcher parts = STEP.matcher(step);
      if (!parts.matches()) {
        throw new InputException(
            "Expected a gate such as cnot or cnot[1,2], with ; between gates, but found "
                + Spelling.quote(step)
                + ".");
      }
      String name = parts.group(1);
      double angle = angle(name, parts.group(2));
      for (List<Integer> on : placements(name, parts.group(3), sites)) {
        sequence.add(new Placed(name, angle, on));
      }
    }
    return sequence;
  }

  private static double angle(String name, @Nullable String formula) {
    if (!NAMES.contains(name) && !ROTATIONS.contains(name)) {
      throw Spelling.unknown(
          name, Stream.concat(NAMES.stream(), ROTATIONS.stream()).toList(), "gate");
    }
    if (ROTATIONS.contains(name) != (formula != null)) {
      throw new InputException(
          formula == null
              ? "The gate %1$s needs an angle, as in %1$s(pi/2).".formatted(name)
              : "The gate %s takes no angle. Those that do are %s."
                  .formatted(name, Spelling.listed(ROTATIONS)));
    }
    Quantity angle = formula == null ? Quantity.plain(0) : Formula.constant(formula);
    if (!angle.isPlain() || Math.abs(angle.value()) > Limits.PHASE) {
      throw new InputException(
          "Expected an angle such as pi/2 or 90 deg, but that of %s comes to %s."
              .formatted(name, angle));
    }
    return angle.value();
  }

  /** A gate given entry by entry. One that is unitary but for rounding is made exactly so. */
  public static Matrix parseMatrix(String text, int sites) {
    requireFewSites(sites);
    Matrix gate = Matrices.parse(text);
    int size = 1 << sites;
    if (gate.rows() != size) {
      throw new InputException(
          "A gate on %1$s is %2$s×%2$s, for levels 0 and 1 of each, but the matrix is %3$s×%3$s."
              .formatted(Spelling.count(sites, "site"), size, gate.rows()));
    }
    return unitary(gate);
  }

  /** The same on a basis of any size. */
  public static Matrix parseMatrixOnBasis(String text, int states) {
    Matrix gate = Matrices.parse(text);
    if (gate.rows() != states) {
      throw new InputException(
          "The basis has %1$s, so the matrix must be %2$s×%2$s, but it is %3$s×%3$s."
              .formatted(Spelling.count(states, "state"), states, gate.rows()));
    }
    return unitary(gate);
  }

  /** A named gate on a basis, in which a state's place in the list is read as qubits. */
  public static Matrix parseOnBasis(String text, int states) {
    if (states < 2 || Integer.bitCount(states) != 1) {
      throw new InputException(
          "A named gate acts on qubits, so its basis has 2, 4, 8, … states, but this has %s. Give the gate as a matrix."
              .formatted(states));
    }
    int qubits = Integer.numberOfTrailingZeros(states);
    try {
      return parse(text, qubits);
    } catch (InputException bad) {
      throw new InputException(
          "%s Here the %s states of the basis stand for %s."
              .formatted(bad.getMessage(), states, Spelling.count(qubits, "site")),
          bad);
    }
  }

  private static Matrix unitary(Matrix gate) {
    return Matrices.orthonormal(
        gate,
        worst ->
            "The matrix is not unitary: U†U differs from the identity by %s. Check its entries and its normalisation."
                .formatted(Numbers.rounded(worst.excess(), 2)));
  }

  private static void requireFewSites(int sites) {
    if (sites > Limits.GATE_SITES) {
      throw new InputException(
          "A gate may act on %s sites, but the system has %s. Use fewer sites, or a target state."
              .formatted(Limits.GATE_SITES, sites));
    }
  }

  /** The sites of each copy of a gate, in time order. */
  private static List<List<Integer>> placements(String name, @Nullable String places, int sites) {
    if (places == null) {
      // Two qubits tell a one-qubit gate from the Fourier transform, which has any size.
      boolean onEach = matrix(name, 0, 2).rows() == 2;
      List<Integer> all = IntStream.range(0, sites).boxed().toList();
      return onEach ? all.stream().map(List::of).toList() : List.of(all);
    }
    List<SiteReference> references =
        Stream.of(places.split(",", -1)).map(SiteReference::parse).toList();
    boolean repeats = references.stream().anyMatch(SiteReference::usesIndex);
    List<Integer> fitting = repeats ? SiteReference.indicesThatFit(references, sites) : List.of();
    List<List<Integer>> placements = new ArrayList<>();
    for (int i : fitting.isEmpty() ? List.of(0) : fitting) {
      List<Integer> on = references.stream().map(site -> site.resolve(i, sites)).toList();
      if (Set.copyOf(on).size() < on.size()) {
        throw new InputException("The gate " + name + "[" + places + "] names a site twice.");
      }
      placements.add(on);
    }
    return placements;
  }

  private static Matrix sized(Placed placed) {
    int qubits = placed.on().size();
    Matrix gate = matrix(placed.name(), placed.angle(), qubits);
    String name = placed.name() + (ROTATIONS.contains(placed.name()) ? "(…)" : "");
    int own = Integer.numberOfTrailingZeros(gate.rows());
    if (own != qubits) {
      String example =
          IntStream.rangeClosed(1, own).mapToObj(String::valueOf).collect(Collectors.joining(","));
      throw new InputException(
          "The gate %1$s acts on %2$s, but is put on %3$s. Change the number of sites, or place it as in %1$s[%4$s]."
              .formatted(name, Spelling.count(own, "site"), qubits, example));
    }
    return gate;
  }

  private static Matrix matrix(String name, double angle, int qubits) {
    if (name.equals("cphase")) {
      return controlled(phase(Math.cos(angle), Math.sin(angle)));
    }
    if (!ROTATIONS.contains(name)) {
      return named(name, qubits);
    }
    // exp(−iθP/2) = cos(θ/2) − i sin(θ/2) P, for the product P of the Pauli matrices after the r.
    Matrix pauli =
        Stream.of(name.substring(1).split("", 0))
            .map(axis -> named(axis, 1))
            .reduce(Matrix::kron)
            .orElseThrow();
    return Matrix.identity(pauli.rows())
        .times(Math.cos(angle / 2))
        .plus(pauli.times(0, -Math.sin(angle / 2)));
  }

  private static Matrix named(String name, int qubits) {
    double half = Math.sqrt(0.5);
    return switch (name) {
      case "i" -> Matrix.identity(2);
      case "x" -> Matrix.of(2, 2, 0, 0, 1, 0, 1, 0, 0, 0);
      case "y" -> Matrix.of(2, 2, 0, 0, 0, -1, 0, 1, 0, 0);
      case "z" -> phase(-1, 0);
      case "s" -> phase(0, 1);
      case "t" -> phase(half, half);
      case "h" -> named("x", 1).plus(named("z", 1)).times(half);
      case "sx" -> Matrix.of(2, 2, 1, 1, 1, -1, 1, -1, 1, 1).times(0.5);
      case "cnot" -> controlled(named("x", 1));
      case "cz" -> controlled(named("z", 1));
      case "toffoli" -> controlled(named("cnot", 2));
      case "cccnot" -> controlled(named("toffoli", 3));
      case "swap" -> exchange(1, 0);
      case "iswap" -> exchange(0, 1);
      case "qft" -> fourier(1 << qubits);
      default -> throw Spelling.unknown(name, NAMES, "gate");
    };
  }

  private static Matrix phase(double re, double im) {
    return Matrix.of(2, 2, 1, 0, 0, 0, 0, 0, re, im);
  }

  /** |0⟩⟨0| ⊗ 1 + |1⟩⟨1| ⊗ gate. */
  private static Matrix controlled(Matrix gate) {
    Matrix off = phase(0, 0);
    return off.kron(Matrix.identity(gate.rows())).plus(Matrix.identity(2).minus(off).kron(gate));
  }

  /** Keeps |00⟩ and |11⟩, and exchanges |01⟩ and |10⟩ with a factor. */
  private static Matrix exchange(double re, double im) {
    Matrix equal = Matrix.identity(4).plus(named("z", 1).kron(named("z", 1))).times(0.5);
    Matrix flipped = named("x", 1).kron(named("x", 1)).times(Matrix.identity(4).minus(equal));
    return equal.plus(flipped.times(re, im));
  }

  private static Matrix fourier(int size) {
    double[] roots = new double[2 * size];
    for (int k = 0; k < size; k++) {
      roots[2 * k] = Math.cos(2 * Math.PI * k / size) / Math.sqrt(size);
      roots[2 * k + 1] = Math.sin(2 * Math.PI * k / size) / Math.sqrt(size);
    }
    double[] entries = new double[2 * size * size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        System.arraycopy(roots, 2 * (row * column % size), entries, 2 * (row * size + column), 2);
      }
    }
    return Matrix.of(size, size, entries);
  }

  /** The product gate·unitary, without widening the gate to the whole space. */
  private static Matrix apply(
      Matrix gate, List<Integer> on, Matrix unitary, OperationLimit budget) {
    int size = unitary.rows();
    budget.spend(PASSES * size * size);
    int[] spread = spreadDigits(on, Integer.numberOfTrailingZeros(size));
    int mask = spread[spread.length - 1];
    double[] product = new double[2 * size * size];
    for (int from = 0; from < spread.length; from++) {
      for (int row = 0; row < size; row++) {
        if ((row & mask) != spread[from]) {
          continue;
        }
        for (int column = 0; column < size; column++) {
          double re = unitary.re(row, column);
          double im = unitary.im(row, column);
          if (re == 0 && im == 0) {
            continue;
          }
          budget.spend(spread.length);
          for (int to = 0; to < spread.length; to++) {
            int entry = 2 * (((row & ~mask) | spread[to]) * size + column);
            product[entry] += gate.re(to, from) * re - gate.im(to, from) * im;
            product[entry + 1] += gate.re(to, from) * im + gate.im(to, from) * re;
          }
        }
      }
    }
    return Matrix.of(size, size, product);
  }

  /** For each index of a gate, its binary digits moved to where its sites are in the whole. */
  private static int[] spreadDigits(List<Integer> on, int sites) {
    int[] spread = new int[1 << on.size()];
    for (int index = 0; index < spread.length; index++) {
      for (int k = 0; k < on.size(); k++) {
        int digit = (index >> (on.size() - 1 - k)) & 1;
        spread[index] |= digit << (sites - 1 - on.get(k));
      }
    }
    return spread;
  }
}
