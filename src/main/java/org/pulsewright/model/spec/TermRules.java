package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Operator.Term;
import org.pulsewright.model.Sites;
import org.pulsewright.model.VaryingDrift;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves the tables that add terms to the Hamiltonian: drifts and controls. */
final class TermRules {
  /**
   * What a table stands for at one value of the index.
   *
   * @param suffix the site's number, or empty for a table that does not repeat
   */
  record Copy(String suffix, Operator operator) {}

  private final Sites sites;
  private final double duration;
  private final OperatorBuilder builder;
  private final List<Term> drift = new ArrayList<>();
  private final List<Control> controls = new ArrayList<>();
  private final List<VaryingDrift> varyingDrifts = new ArrayList<>();

  TermRules(Sites sites, double duration) {
    this.sites = sites;
    this.duration = duration;
    this.builder = new OperatorBuilder(sites);
  }

  /** The constant drift. */
  Operator drift() {
    return withoutZeros(drift);
  }

  List<VaryingDrift> varyingDrifts() {
    return varyingDrifts;
  }

  private static Operator withoutZeros(List<Term> terms) {
    return new Operator(
        OperatorBuilder.sum(terms).terms().stream()
            .filter(term -> term.matrix().norm() > 0)
            .toList());
  }

  List<Control> controls() {
    return controls;
  }

  void addDrift(Fields fields) {
    List<Copy> copies = hamiltonianCopies(fields);
    double strength = fields.required(Keys.STRENGTH).orElse(0.0);
    Optional<Modulation> modulation = ModulationRules.modulation(fields, duration);
    double peak = modulation.orElse(Modulation.NONE).peak();
    List<Term> terms = new ArrayList<>();
    for (Copy copy : copies) {
      checkPhase(fields, Keys.STRENGTH, strength * peak * OperatorBuilder.size(copy.operator()));
      for (Term term : copy.operator().terms()) {
        terms.add(new Term(term.sites(), term.matrix().times(strength)));
      }
    }
    Operator operator = withoutZeros(terms);
    if (modulation.isEmpty()) {
      drift.addAll(terms);
    } else if (!operator.terms().isEmpty()) {
      varyingDrifts.add(new VaryingDrift(operator, modulation.get()));
    }
  }

  void addControls(Fields fields) {
    Optional<String> name = fields.required(Keys.NAME);
    List<Copy> copies = hamiltonianCopies(fields);
    Modulation modulation = ModulationRules.modulation(fields, duration).orElse(Modulation.NONE);
    boolean constant = fields.flag(Keys.CONSTANT);
    double min;
    double max;
    if (fields.has(Keys.LIMIT) || !(fields.has(Keys.MIN) || fields.has(Keys.MAX))) {
      max = fields.required(Keys.LIMIT).orElse(0.0);
      min = max == 0 ? 0 : -max;
      Stream.of(Keys.MIN, Keys.MAX)
          .forEach(key -> fields.forbid(key, "Give limit, or min and max, not both."));
    } else {
      Optional<Double> low = fields.required(Keys.MIN);
      Optional<Double> high = fields.required(Keys.MAX);
      min = low.orElse(high.orElse(0.0));
      max = high.orElse(min);
      if (min > max) {
        fields.fault(
            Keys.MIN,
            "The min of %s is above the max of %s."
                .formatted(fields.text(Keys.MIN), fields.text(Keys.MAX)));
      }
    }
    for (Copy copy : name.isPresent() ? copies : List.<Copy>of()) {
      Control control =
          new Control(name.get() + copy.suffix(), copy.operator(), min, max, modulation, constant);
      checkPhase(
          fields,
          fields.has(Keys.LIMIT) ? Keys.LIMIT : Keys.MAX,
          control.limit() * modulation.peak() * OperatorBuilder.size(copy.operator()));
      if (admit(
          fields,
          control.name(),
          controls.stream().map(Control::name).toList(),
          Limits.CONTROLS,
          "controls")) {
        controls.add(control);
      }
    }
  }

  /** The copies of a table whose operator must be Hermitian. */
  List<Copy> hamiltonianCopies(Fields fields) {
    checkSitesApply(fields);
    List<Copy> copies = copies(fields);
    return fields
        .attempt(
            fields.has(Keys.OPERATOR) ? Keys.OPERATOR : Keys.MATRIX,
            () ->
                copies.stream()
                    .map(copy -> new Copy(copy.suffix(), hermitian(copy.operator())))
                    .toList())
        .orElse(List.of());
  }

  private Operator hermitian(Operator operator) {
    return builder
        .hermitian(operator)
        .orElseThrow(
            () ->
                new InputException(
                    "This is not Hermitian, as a term of the Hamiltonian must be. Add its"
                        + " conjugate, as in adag[1] a[2] + a[1] adag[2], or check its signs. If it"
                        + " stands for loss, give the jump operator as decoherence, with lost ="
                        + " true."));
  }

  /** Refuses a list of sites in a table that does not repeat. */
  void checkSitesApply(Fields fields) {
    if (fields.has(Keys.SITES)
        && !fields
            .optional(Keys.OPERATOR, this::expression)
            .map(OperatorExpression::usesIndex)
            .orElse(!fields.has(Keys.MATRIX))) {
      fields.fault(
          Keys.SITES, "This only applies to an operator that uses the index i, such as X[i].");
    }
  }

  /** The table's operator or matrix, at each site for which it repeats. Empty after a fault. */
  List<Copy> copies(Fields fields) {
    Key<?> kind = fields.oneOf(Keys.OPERATOR, Keys.MATRIX).orElse(null);
    if (kind == null) {
      return List.of();
    }
    if (kind.equals(Keys.MATRIX)) {
      return fields
          .optional(kind, text -> List.of(new Copy("", builder.whole(Matrices.parse(text)))))
          .orElse(List.of());
    }
    return fields
        .optional(kind, this::expression)
        .flatMap(expression -> fields.attempt(kind, () -> copies(expression, fields)))
        .orElse(List.of());
  }

  private OperatorExpression expression(String text) {
    return OperatorExpression.parse(text, sites.count());
  }

  private List<Copy> copies(OperatorExpression expression, Fields fields) {
    // Without its list of sites first, so that a fault is noted at the key that causes it.
    List<Placement> placements =
        Placement.of(expression, fields.table().with(Keys.SITES, ""), sites.count());
    if (fields.has(Keys.SITES)) {
      placements =
          fields
              .attempt(Keys.SITES, () -> Placement.of(expression, fields.table(), sites.count()))
              .orElse(List.of());
    }
    return placements.stream()
        .map(at -> new Copy(at.suffix(), builder.build(expression, at.index().orElse(0))))
        .toList();
  }

  Operator single(OperatorExpression.Symbol symbol, int site) {
    return builder.single(symbol, site);
  }

  /** Refuses a rate, in 1/ns, that is far too fast for the pulse: nearly always a wrong unit. */
  void checkPhase(Fields fields, Key<?> key, double rate) {
    double phase = Math.abs(rate) * duration;
    if (!(phase <= Limits.PHASE)) {
      fields.fault(
          key,
          "This term is too fast to simulate: its rate times the duration is %s, and may be %s at most. Check the units."
              .formatted(Numbers.rounded(phase, 2), Numbers.exact(Limits.PHASE)));
    }
  }

  static String name(String text) {
    String name = text.strip();
    if (name.length() > Limits.NAME_LENGTH
        || name.chars().anyMatch(Character::isISOControl)
        || Spelling.plain(name).isEmpty()) {
      throw new InputException(
          "A name is one line of 1 to %s characters, but found %s."
              .formatted(Limits.NAME_LENGTH, Spelling.quote(text)));
    }
    return name;
  }

  /** Whether one more name may join those taken. If not, the fault is noted. */
  static boolean admit(Fields fields, String name, List<String> taken, int most, String plural) {
    if (taken.contains(name)) {
      fields.fault(
          Keys.NAME,
          "The name "
              + Spelling.quote(name)
              + " is repeated: two "
              + plural
              + " cannot share one.");
      return false;
    }
    if (taken.size() == most) {
      fields.fault(Keys.NAME, "A problem may have " + most + " " + plural + ". Use fewer.");
      return false;
    }
    return true;
  }
}
