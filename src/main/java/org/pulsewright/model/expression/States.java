package org.pulsewright.model.expression;

import java.util.List;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Spelling;

/** States as users write them: a letter per site, {@code ghz}, {@code w}, or amplitudes. */
public final class States {
  private States() {}

  /** The normalised ket on the whole space. */
  public static Matrix parse(String text, Sites sites) {
    Matrix ket = Lists.isList(text) ? amplitudes(Lists.split(text), sites) : named(text, sites);
    if (ket.norm() == 0) {
      throw new InputException("The amplitudes of a state cannot all be zero.");
    }
    return ket.times(1 / ket.norm());
  }

  private static Matrix amplitudes(List<String> amplitudes, Sites sites) {
    if (amplitudes.size() != sites.dimension()) {
      throw new InputException(
          "A state of this system has %s amplitudes, but the list has %s."
              .formatted(sites.dimension(), amplitudes.size()));
    }
    return Matrices.parseKet(amplitudes);
  }

  private static Matrix named(String text, Sites sites) {
    String label = Spelling.fold(text).replaceAll("^\\||[>⟩]$|\\s", "");
    int count = sites.count();
    if (label.equals("ghz")) {
      return product("0".repeat(count), sites).plus(product("1".repeat(count), sites));
    }
    if (label.equals("w")) {
      Matrix sum = Matrix.zero(sites.dimension(), 1);
      for (int site = 0; site < count; site++) {
        sum = sum.plus(product("0".repeat(site) + "1" + "0".repeat(count - site - 1), sites));
      }
      return sum;
    }
    if (!label.matches("[-+rl0-9]+")) {
      throw new InputException(
          "A state is one of 0 1 2 + - r l per site, ghz, w or a list of amplitudes in brackets, but found "
              + Spelling.quote(text)
              + ".");
    }
    if (label.length() != 1 && label.length() != count) {
      throw new InputException(
          "The state %s names %s sites, but the system has %s. A single letter stands for all sites."
              .formatted(Spelling.quote(text), label.length(), count));
    }
    return product(label.length() == 1 ? label.repeat(count) : label, sites);
  }

  private static Matrix product(String label, Sites sites) {
    Matrix ket = Matrix.identity(1);
    for (int site = 0; site < sites.count(); site++) {
      ket = ket.kron(local(label.charAt(site), site, sites.levels(site)));
    }
    return ket;
  }

  private static Matrix local(char letter, int site, int levels) {
    double[] parts = new double[2 * levels];
    if (Character.isDigit(letter)) {
      int level = letter - '0';
      if (level >= levels) {
        throw new InputException(
            "Site %s has the levels 0 to %s, so it cannot be in level %s."
                .formatted(site + 1, levels - 1, level));
      }
      parts[2 * level] = 1;
    } else {
      // |0⟩ ± |1⟩ for + and -, and |0⟩ ± i|1⟩ for r and l.
      boolean imaginary = letter == 'r' || letter == 'l';
      parts[0] = 1;
      parts[imaginary ? 3 : 2] = letter == '+' || letter == 'r' ? 1 : -1;
    }
    return Matrix.of(levels, 1, parts);
  }
}
