package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.numerics.expression.Operation;

/** A value of the Hamiltonian as it is typeset, with its sign apart. */
record Signed(boolean negative, List<Equation.Atom> size) {
  /** A longer formula would crowd out the other terms, and is cut short. */
  private static final int LONGEST = 100;

  /** Stands before and after each name while a formula is taken apart. */
  private static final String MARK = "\u0000";

  private static final List<String> GREEK_NAMES =
      List.of(
          "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega Gamma Delta Omega"
              .split(" "));
  private static final String GREEK_LETTERS = "αβγδεζηθκλμνξρστφχψωΓΔΩ";

  static Signed ofNumber(String factor, String text) {
    return new Signed(
        text.startsWith("-"),
        List.of(Equation.Atom.upright(factor + text.replaceFirst("^[-+] *", ""))));
  }

  /** Names are in italics, with what follows an underscore as a subscript. */
  static Signed ofFormula(String factor, String text) {
    boolean sum = isSum(text);
    String size = sum ? text : text.replaceFirst("^[-+] *", "");
    boolean cut = size.length() > LONGEST;
    String shown = cut ? size.substring(0, size.lastIndexOf(' ', LONGEST) + 1) + "…" : size;
    String[] parts =
        Formula.replaceNames(sum || cut ? "(" + shown + ")" : shown, name -> MARK + name + MARK)
            .split(MARK, -1);
    List<Equation.Atom> atoms = new ArrayList<>(List.of(Equation.Atom.upright(factor)));
    for (int k = 0; k < parts.length; k++) {
      atoms.add(k % 2 == 0 ? Equation.Atom.upright(operators(parts[k])) : name(parts[k]));
    }
    atoms.removeIf(atom -> atom.text().isEmpty());
    return new Signed(!sum && text.startsWith("-"), List.copyOf(atoms));
  }

  static boolean isSum(String text) {
    return Lenient.read(() -> Formula.parse(text))
        .filter(
            formula ->
                formula instanceof Formula.Call call
                    && (call.operation() == Operation.PLUS || call.operation() == Operation.MINUS))
        .isPresent();
  }

  private static String operators(String text) {
    return text.replaceAll(" *\\* *", "·")
        .replaceAll(" */ *", "/")
        .replaceAll("\\^2(?![\\d.eE])", "²")
        .replace('-', '−');
  }

  private static Equation.Atom name(String name) {
    if (Formula.isReserved(name) && !name.equals(Formula.DURATION) && !name.equals(Formula.TIME)) {
      return Equation.Atom.upright(name.equals("pi") ? "π" : name);
    }
    int underscore = name.indexOf('_', 1);
    return underscore < 0
        ? Equation.Atom.italic(letter(name), "")
        : Equation.Atom.italic(
            letter(name.substring(0, underscore)), name.substring(underscore + 1));
  }

  private static String letter(String name) {
    int greek = GREEK_NAMES.indexOf(name);
    return greek < 0 ? name : GREEK_LETTERS.substring(greek, greek + 1);
  }
}
