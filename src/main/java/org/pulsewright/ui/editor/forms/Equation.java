package org.pulsewright.ui.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Unit;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.expression.SiteReference;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.Spelling;

/** The Hamiltonian as it is typeset: chunks that each stay on one line. */
public final class Equation {
  /** An operator of more products than this ends in an ellipsis. */
  private static final int MOST_PRODUCTS = 8;

  /** A term of up to this many characters is never broken across lines. */
  private static final int SHORT_TERM = 26;

  private static final int FACTORS_TO_A_CHUNK = 4;
  private static final int FORMULA_CHUNK = 10;
  private static final int DIGITS = 4;
  private static final Pattern NUMBERED_ERROR =
      Pattern.compile("(?i)(?:eps(?:ilon)?|ε|beta|β)_?(\\d*)");

  private static final List<Atom> OF_TIME =
      List.of(Atom.upright("("), Atom.italic("t", ""), Atom.upright(")"));

  /** How a symbol is set. */
  public enum Face {
    UPRIGHT,
    ITALIC,
    /** A large operator, whose subscript stands below it. */
    SUM
  }

  /** A symbol with its scripts, which may be empty. */
  public record Atom(Face face, String text, String below, String above) {
    public static Atom upright(String text) {
      return new Atom(Face.UPRIGHT, text, "", "");
    }

    public static Atom italic(String text, String below) {
      return new Atom(Face.ITALIC, text, below, "");
    }

    @Override
    public String toString() {
      return text + above + (below.isEmpty() ? "" : "_{" + below + "}");
    }
  }

  /**
   * The part of H that one table gives.
   *
   * @param chunks a line may break between these
   */
  public record Term(Place place, List<List<Atom>> chunks) {}

  private final Outline outline;
  private final List<List<Atom>> chunks = new ArrayList<>();

  private Equation(Outline outline) {
    this.outline = outline;
  }

  /**
   * Drift, controls, and additive errors and noises. An operator that cannot be read is a question
   * mark.
   */
  public static List<Term> of(Outline outline) {
    List<Term> terms = new ArrayList<>();
    for (Section section :
        List.of(Section.DRIFT, Section.CONTROL, Section.UNCERTAINTY, Section.NOISE)) {
      List<Table> tables = outline.spec().tables(section);
      for (int index = 0; index < tables.size(); index++) {
        if (isTerm(tables.get(index))) {
          Place place = new Place(section, index, "");
          terms.add(new Equation(outline).term(place, tables.get(index), terms.isEmpty()));
        }
      }
    }
    return terms;
  }

  /** The others act through the strengths, or scale a control. */
  private static boolean isTerm(Table table) {
    return table.section() == Section.CONTROL
        ? Forms.hasOperator(table)
        : !table.has(Keys.SCALES) && !table.has(Keys.PARAMETER);
  }

  /** The formula on one line, for screen readers. */
  public static String plain(List<Term> terms) {
    return terms.stream()
        .flatMap(term -> term.chunks().stream())
        .map(chunk -> chunk.stream().map(Atom::toString).collect(Collectors.joining()))
        .collect(Collectors.joining())
        .strip();
  }

  private Term term(Place place, Table table, boolean first) {
    Optional<NamedProducts> operator = NamedProducts.of(outline, table);
    boolean repeats = operator.filter(named -> named.operator().usesIndex()).isPresent();
    Signed strength = frequency(place.beside(Keys.STRENGTH));
    boolean negative = strength.negative();
    startChunk();
    if (first) {
      add(Atom.italic("H", ""));
      add(Atom.upright(negative ? " = −" : " = "));
    } else {
      add(Atom.upright(negative ? "− " : "+ "));
    }
    if (table.section() == Section.DRIFT) {
      addBreaking(strength.size());
      add(Atom.upright(" "));
      modulation(place, table);
      startChunk();
    }
    if (repeats) {
      String range = String.join(",", Lenient.items(outline.evaluated(table).get(Keys.SITES)));
      add(new Atom(Face.SUM, "∑", range.isEmpty() ? "i" : "i=" + range, ""));
    }
    String index = repeats ? "i" : "";
    if (table.section() == Section.CONTROL) {
      amplitudeErrors(table);
      add(
          Atom.italic(
              LineEdits.withoutLine(outline, outline.controlNames(table)).isEmpty()
                      && table.has(Keys.NAME)
                  ? "v"
                  : "u",
              joined(table.get(Keys.NAME).strip(), index)));
      if (!table.isOn(Keys.CONSTANT)) {
        OF_TIME.forEach(this::add);
      }
      add(Atom.upright(" "));
      modulation(place, table);
    } else if (table.section() != Section.DRIFT) {
      error(table, index).forEach(this::add);
      add(Atom.upright(" "));
    }
    operator.ifPresentOrElse(
        this::sum, () -> add(table.has(Keys.MATRIX) ? Atom.italic("M", "") : Atom.upright("?")));
    add(Atom.upright(" "));
    List<Atom> whole = chunks.stream().flatMap(List::stream).toList();
    int length =
        whole.stream().mapToInt(atom -> atom.text().length() + atom.below().length()).sum();
    return new Term(place, length <= SHORT_TERM ? List.of(whole) : List.copyOf(chunks));
  }

  /** The factor f(t) cos(ωt + φ), as far as the table has it. */
  private void modulation(Place place, Table table) {
    if (table.has(Keys.ENVELOPE)) {
      add(Atom.italic("f", ""));
      OF_TIME.forEach(this::add);
      add(Atom.upright(" "));
    }
    if (table.has(Keys.FREQUENCY)) {
      Signed frequency = frequency(place.beside(Keys.FREQUENCY));
      startChunk();
      add(Atom.upright(frequency.negative() ? "cos(−" : "cos("));
      addBreaking(frequency.size());
      add(Atom.upright(" "));
      add(Atom.italic("t", ""));
      if (table.has(Keys.PHASE)) {
        Signed phase = phase(place.beside(Keys.PHASE));
        add(Atom.upright(phase.negative() ? " − " : " + "));
        addBreaking(phase.size());
      }
      add(Atom.upright(") "));
      startChunk();
    }
  }

  /** A frequency, with the 2π that a cyclic unit brings. A formula counts cycles too. */
  private Signed frequency(Place place) {
    String text = Spelling.plain(outline.spec().get(place));
    if (outline.formulas().usesSignals(place)) {
      return Signed.ofFormula("2π·", text);
    }
    if (Lenient.read(() -> Unit.Kind.FREQUENCY.parse(outline.evaluated().get(place))).isEmpty()) {
      return new Signed(text.startsWith("-"), List.of(Atom.upright("?")));
    }
    return outline.formulas().isFormula(place)
        ? Signed.ofFormula("2π·", text)
        : Signed.ofNumber(Spelling.fold(text).endsWith("hz") ? "2π·" : "", text);
  }

  private Signed phase(Place place) {
    String text = Spelling.plain(outline.spec().get(place));
    return outline.formulas().isFormula(place)
        ? Signed.ofFormula("", text)
        : Signed.ofNumber("", text.replaceFirst("(?i) *deg$", "°").replaceFirst("(?i) *rad$", ""));
  }

  /** The factor (1 + ε) of a control, with a Kronecker delta where only some copies have it. */
  private void amplitudeErrors(Table control) {
    List<Placement> copies = outline.copies(control);
    List<Atom> errors = new ArrayList<>();
    for (Table error :
        outline.spec().tables().stream().filter(table -> table.has(Keys.SCALES)).toList()) {
      List<Placement> scaled = copies.stream().filter(outline.namedBy(error)::contains).toList();
      if (scaled.isEmpty()) {
        continue;
      }
      errors.add(Atom.upright(" + "));
      errors.addAll(error(error, ""));
      if (scaled.size() < copies.size()) {
        List<Integer> indices =
            scaled.stream().flatMapToInt(copy -> copy.index().stream()).boxed().toList();
        errors.add(Atom.italic("δ", "i=" + String.join(",", Outline.numbers(indices))));
      }
    }
    if (!errors.isEmpty()) {
      add(Atom.upright("(1"));
      errors.forEach(this::add);
      add(Atom.upright(") "));
      startChunk();
    }
  }

  /** ε for an uncertainty, and β(t) for a noise. */
  private static List<Atom> error(Table table, String index) {
    String name = table.get(Keys.NAME).strip();
    Matcher numbered = NUMBERED_ERROR.matcher(name);
    boolean noise = table.section() == Section.NOISE;
    Atom symbol =
        Atom.italic(
            noise ? "β" : "ε", joined(numbered.matches() ? numbered.group(1) : name, index));
    return noise ? Stream.concat(Stream.of(symbol), OF_TIME.stream()).toList() : List.of(symbol);
  }

  private static String joined(String name, String index) {
    return name.isEmpty() || index.isEmpty() ? name + index : name + "," + index;
  }

  private void sum(NamedProducts named) {
    List<OperatorExpression.Product> products = named.operator().products();
    boolean bracketed =
        products.size() > 1 || products.stream().anyMatch(p -> isNegative(p.coefficient()));
    if (bracketed) {
      add(Atom.upright("("));
    }
    for (int index = 0; index < Math.min(products.size(), MOST_PRODUCTS); index++) {
      product(products.get(index), named.formulas().get(index), index == 0);
    }
    if (products.size() > MOST_PRODUCTS) {
      add(Atom.upright(" + …"));
    }
    if (bracketed) {
      add(Atom.upright(")"));
    }
  }

  private void product(OperatorExpression.Product product, List<String> formulas, boolean first) {
    boolean negative = isNegative(product.coefficient());
    if (!first) {
      add(Atom.upright(" "));
      startChunk();
      add(Atom.upright(negative ? "− " : "+ "));
    } else if (negative) {
      add(Atom.upright("−"));
    }
    Complex size = negative ? product.coefficient().negate() : product.coefficient();
    String number = MatrixText.shown(size.getReal(), size.getImaginary(), DIGITS);
    if (size.getReal() != 0 && size.getImaginary() != 0) {
      add(Atom.upright("(" + number + ") "));
    } else if (!number.equals("1") || product.factors().isEmpty()) {
      add(Atom.upright((number.equals("0.5") ? "½" : number) + " "));
    }
    for (String formula : formulas) {
      Signed factor = Signed.ofFormula("", formula);
      if (factor.negative()) {
        add(Atom.upright("(−"));
      }
      addBreaking(factor.size());
      add(Atom.upright(factor.negative() ? ") " : " "));
    }
    for (int index = 0; index < product.factors().size(); index++) {
      if (index > 0 && index % FACTORS_TO_A_CHUNK == 0) {
        startChunk();
      }
      OperatorExpression.Factor factor = product.factors().get(index);
      String site = site(factor.site());
      add(
          switch (factor.symbol()) {
            case A -> Atom.italic("a", site);
            case ADAG -> new Atom(Face.ITALIC, "a", site, "†");
            case I, N, X, Y, Z -> Atom.italic(factor.symbol().name(), site);
            case SX, SY, SZ ->
                new Atom(
                    Face.ITALIC,
                    "S",
                    site,
                    factor.symbol().name().substring(1).toLowerCase(Locale.ROOT));
            case SP -> new Atom(Face.ITALIC, "S", site, "+");
            case SM -> new Atom(Face.ITALIC, "S", site, "−");
            case KET_BRA ->
                new Atom(Face.UPRIGHT, "|" + factor.ket() + "⟩⟨" + factor.bra() + "|", site, "");
          });
    }
  }

  private static boolean isNegative(Complex number) {
    return number.getReal() < 0 || (number.getReal() == 0 && number.getImaginary() < 0);
  }

  private String site(SiteReference site) {
    int shift = site.shift();
    return switch (site.base()) {
      case NUMBER -> Integer.toString(shift);
      case LAST -> Integer.toString(outline.count() + shift);
      case INDEX -> shift == 0 ? "i" : "i" + (shift > 0 ? "+" : "−") + Math.abs(shift);
    };
  }

  /** A long formula may break after a space or a product's dot. */
  private void addBreaking(List<Atom> formula) {
    int length = 0;
    for (Atom atom : formula) {
      add(atom);
      length += atom.text().length() + atom.below().length();
      if (length > FORMULA_CHUNK && atom.text().matches(".*[ ·]")) {
        startChunk();
        length = 0;
      }
    }
  }

  private void startChunk() {
    chunks.add(new ArrayList<>());
  }

  private void add(Atom atom) {
    chunks.get(chunks.size() - 1).add(atom);
  }
}
