package org.pulsewright.model.expression;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * Parses states.
 *
 * <pre>
 * state = "[" amplitudes "]" | label | term, { term }     each term after the first has a sign
 * term  = [sign] [number] ["*"] "|" label "&gt;"
 * label = "ghz" | "w" | "eigen(" digits ")" | a character per site | word, { "," word }
 * word  = digits | "+" | "-" | "r" | "l" | "coherent(" number ")"
 * </pre>
 */
public final class States {
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*+([-+]?)\\s*+(\\([^()|]*+\\)|(?:"
              + Numbers.UNSIGNED
              + ")?[ij]?)\\s*+\\*?\\s*+\\|([^|>⟩]*+)[>⟩]");
  private static final Pattern EIGEN = Pattern.compile("eigen\\((\\d{1,9})\\)");
  private static final Pattern COHERENT = Pattern.compile("coherent\\(([^()]++)\\)");
  private static final Pattern WORD = Pattern.compile("\\d{1,9}|[-+rl]|" + COHERENT.pattern());
  private static final Pattern COMMA_BETWEEN_SITES = Pattern.compile(",(?![^(),]*+\\))");

  /** Amplitudes below this are round-off. */
  private static final double NEGLIGIBLE = 1e-13;

  /** Amplitudes that a sum of kets may add up: about a second. */
  private static final long OPERATIONS = 1 << 23;

  private final Sites sites;
  private final DriftEigenstates eigenstates;

  private States(Sites sites, DriftEigenstates eigenstates) {
    this.sites = sites;
    this.eigenstates = eigenstates;
  }

  /** The normalised ket on the whole space. */
  public static Matrix parse(String text, Sites sites, DriftEigenstates eigenstates) {
    Matrix ket = new States(sites, eigenstates).ket(text);
    if (ket.norm() == 0) {
      throw new InputException("The amplitudes of a state cannot all be zero.");
    }
    return normalised(ket);
  }

  /** The same, with the eigenstates of a problem's drift. */
  public static Matrix parse(String text, Problem problem) {
    return parse(
        text, problem.sites(), new DriftEigenstates(problem.constantDrift(), problem.sites()));
  }

  /** The same for a system with no drift. */
  public static Matrix parse(String text, Sites sites) {
    return parse(text, sites, new DriftEigenstates(new Operator(List.of()), sites));
  }

  /** The indices of the product states in which any of the kets has an amplitude. */
  public static List<Integer> occupied(Matrix kets) {
    return IntStream.range(0, kets.rows())
        .filter(
            row ->
                IntStream.range(0, kets.columns()).anyMatch(ket -> kets.abs(row, ket) > NEGLIGIBLE))
        .boxed()
        .toList();
  }

  /** The ket with the amplitude 1 at one index. */
  public static Matrix unit(int index, int dimension) {
    double[] parts = new double[2 * dimension];
    parts[2 * index] = 1;
    return Matrix.of(dimension, 1, parts);
  }

  /** A level of one site, which must have it. */
  static Matrix level(int level, int site, Sites sites) {
    if (level >= sites.levels(site)) {
      throw new InputException(
          "Site %s has the levels 0 to %s, so it cannot be in level %s."
              .formatted(site + 1, sites.levels(site) - 1, level));
    }
    return unit(level, sites.levels(site));
  }

  private Matrix ket(String text) {
    if (Lists.isList(text)) {
      return amplitudes(Lists.split(text));
    }
    if (text.length() > Limits.EXPRESSION_LENGTH) {
      throw new InputException(
          "A state may have %s characters, but this has %s. Give a list of amplitudes."
              .formatted(Limits.EXPRESSION_LENGTH, text.length()));
    }
    String folded = Spelling.fold(text);
    return folded.lastIndexOf('|') > 0
        ? sum(folded)
        : labelled(folded.replaceAll("^\\||[>⟩]$", ""), text);
  }

  private Matrix amplitudes(List<String> amplitudes) {
    if (amplitudes.size() != sites.dimension()) {
      throw new InputException(
          "A state of this system has %s amplitudes, but the list has %s."
              .formatted(sites.dimension(), amplitudes.size()));
    }
    return Matrices.parseKet(amplitudes);
  }

  private Matrix sum(String text) {
    OperationLimit limit =
        new OperationLimit(
            OPERATIONS,
            "These are too many kets for so large a system. Give a list of amplitudes.");
    Matrix sum = Matrix.zero(sites.dimension(), 1);
    double largest = 0;
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      if (!term.region(at, text.length()).lookingAt() || (at > 0 && term.group(1).isEmpty())) {
        throw new InputException(
            "Expected a sum of kets such as |0,0> - 0.5j |1,1>, which is normalised for you, but found %s."
                .formatted(Spelling.quote(text.substring(at).strip())));
      }
      limit.spend(sites.dimension());
      Complex factor = term.group(2).isEmpty() ? Complex.ONE : Matrices.parseEntry(term.group(2));
      factor = term.group(1).equals("-") ? factor.negate() : factor;
      largest = Math.max(largest, factor.abs());
      Matrix ket = normalised(labelled(term.group(3), term.group(3)));
      sum = sum.plus(ket.times(factor.getReal(), factor.getImaginary()));
    }
    if (sum.norm() <= NEGLIGIBLE * largest) {
      throw new InputException("The kets of " + Spelling.quote(text) + " add up to zero.");
    }
    return sum;
  }

  private Matrix labelled(String spaced, String written) {
    String label = spaced.replaceAll("\\s", "");
    Matcher eigen = EIGEN.matcher(label);
    if (eigen.matches()) {
      return eigenstates.eigenstate(Integer.parseInt(eigen.group(1)));
    }
    int count = sites.count();
    if (label.equals("ghz")) {
      return qubits(0).plus(qubits((1 << count) - 1));
    }
    if (label.equals("w")) {
      return IntStream.range(0, count)
          .mapToObj(site -> qubits(1 << site))
          .reduce(Matrix::plus)
          .orElseThrow();
    }
    boolean perCharacter = label.matches("[-+rl0-9]+") && !(count == 1 && label.matches("\\d+"));
    List<String> words =
        List.of(perCharacter ? label.split("", 0) : COMMA_BETWEEN_SITES.split(label, -1));
    if (!words.stream().allMatch(word -> WORD.matcher(word).matches())) {
      throw new InputException(
          "A state is one of 0 1 2 + - r l or coherent(1.5) per site, a sum of such kets, ghz, w, eigen(0) or a list of amplitudes in brackets, but found "
              + Spelling.quote(written)
              + ".");
    }
    if (words.size() != 1 && words.size() != count) {
      throw new InputException(
          "The state %s names %s sites, but the system has %s. A single letter stands for all sites, and commas between sites allow levels above 9."
              .formatted(Spelling.quote(written), words.size(), count));
    }
    List<String> bySite = words.size() == 1 ? Collections.nCopies(count, words.get(0)) : words;
    Matrix ket = Matrix.identity(1);
    for (int site = 0; site < count; site++) {
      ket = ket.kron(local(bySite.get(site), site));
    }
    return ket;
  }

  private Matrix qubits(int bits) {
    return unit(sites.computationalIndex(bits), sites.dimension());
  }

  private Matrix local(String word, int site) {
    Matcher coherent = COHERENT.matcher(word);
    if (coherent.matches()) {
      return coherent(Matrices.parseEntry(coherent.group(1)), sites.levels(site));
    }
    return switch (word) {
      case "+" -> level(0, site, sites).plus(level(1, site, sites));
      case "-" -> level(0, site, sites).minus(level(1, site, sites));
      case "r" -> level(0, site, sites).plus(level(1, site, sites).times(0, 1));
      case "l" -> level(0, site, sites).minus(level(1, site, sites).times(0, 1));
      default -> level(Integer.parseInt(word), site, sites);
    };
  }

  /** Σ αⁿ/√n! |n⟩, normalised as it grows so that no amplitude overflows. */
  private static Matrix coherent(Complex alpha, int levels) {
    Matrix ket = unit(0, levels);
    for (int n = 1; n < levels; n++) {
      Complex next =
          new Complex(ket.re(n - 1, 0), ket.im(n - 1, 0)).multiply(alpha).divide(Math.sqrt(n));
      ket = normalised(ket.plus(unit(n, levels).times(next.getReal(), next.getImaginary())));
    }
    return ket;
  }

  private static Matrix normalised(Matrix ket) {
    return ket.times(1 / ket.norm());
  }
}
