package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.model.Control;
import org.pulsewright.model.ControlNames;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Modulation;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Operator.Term;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.Uncertainty.Distribution;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.model.expression.Matrices;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.expression.OperatorExpression;
import org.pulsewright.model.expression.SiteReference;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Lists;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** Resolves the tables that add terms to the Hamiltonian: drifts, controls and uncertainties. */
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
  private final List<Uncertainty> uncertainties = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  TermRules(Sites sites, double duration) {
    this.sites = sites;
    this.duration = duration;
    this.builder = new OperatorBuilder(sites);
  }

  Operator drift() {
    return new Operator(
        OperatorBuilder.sum(drift).terms().stream()
            .filter(term -> term.matrix().norm() > 0)
            .toList());
  }

  List<Control> controls() {
    return controls;
  }

  List<Uncertainty> uncertainties() {
    return uncertainties;
  }

  /** One per uncertainty. */
  List<Double> weights() {
    return weights;
  }

  void addDrift(Fields fields) {
    List<Copy> copies = hamiltonianCopies(fields);
    double strength = fields.required("strength", "\"30 MHz\"", Kind.FREQUENCY::parse).orElse(0.0);
    for (Copy copy : copies) {
      checkPhase(fields, "strength", strength * OperatorBuilder.size(copy.operator()));
      for (Term term : copy.operator().terms()) {
        drift.add(new Term(term.sites(), term.matrix().times(strength)));
      }
    }
  }

  void addControls(Fields fields) {
    Optional<String> name = fields.required("name", "\"x\"", TermRules::name);
    List<Copy> copies = hamiltonianCopies(fields);
    double min;
    double max;
    if (fields.has("limit") || !(fields.has("min") || fields.has("max"))) {
      max = fields.required("limit", "\"100 MHz\"", Kind.FREQUENCY::parseNotNegative).orElse(0.0);
      min = max == 0 ? 0 : -max;
      Stream.of("min", "max")
          .forEach(key -> fields.forbid(key, "Give limit, or min and max, not both."));
    } else {
      Optional<Double> low = fields.required("min", "\"0 MHz\"", Kind.FREQUENCY::parse);
      Optional<Double> high = fields.required("max", "\"100 MHz\"", Kind.FREQUENCY::parse);
      min = low.orElse(high.orElse(0.0));
      max = high.orElse(min);
      if (min > max) {
        fields.fault(
            "min",
            "The min of %s is above the max of %s."
                .formatted(fields.text("min"), fields.text("max")));
      }
    }
    for (Copy copy : name.isPresent() ? copies : List.<Copy>of()) {
      Control control =
          new Control(
              name.get() + copy.suffix(), copy.operator(), min, max, Modulation.NONE, false);
      checkPhase(
          fields,
          fields.has("limit") ? "limit" : "max",
          control.limit() * OperatorBuilder.size(copy.operator()));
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

  /** Where the controls have faults of their own, their names are not looked up. */
  void addUncertainties(Fields fields, boolean controlsKnown) {
    Optional<String> name = fields.required("name", "\"eps1\"", TermRules::name);
    Distribution distribution =
        fields.choice("distribution", Distribution.values()).orElse(Distribution.NORMAL);
    double weight = fields.optional("weight", SettingsRules::weight).orElse(1.0);
    String kind = fields.oneOf("operator", "matrix", "scales").orElse("");
    List<Uncertainty> found = new ArrayList<>();
    if (kind.equals("scales")) {
      fields.forbid("sites", "To scale the controls of some sites, name them in scales: x1, x2.");
      double sigma = fields.required("sigma", "\"3 %\"", TermRules::relativeSigma).orElse(0.0);
      if (controlsKnown) {
        fields
            .optional("scales", this::scaledControls)
            .ifPresent(
                scaled ->
                    found.add(
                        new Uncertainty.Amplitude(name.orElse(""), sigma, distribution, scaled)));
      }
    } else if (!kind.isEmpty()) {
      double sigma =
          fields.required("sigma", "\"2 MHz\"", Kind.FREQUENCY::parsePositive).orElse(0.0);
      for (Copy copy : hamiltonianCopies(fields)) {
        checkPhase(fields, "sigma", sigma * OperatorBuilder.size(copy.operator()));
        found.add(
            new Uncertainty.Additive(
                name.orElse("") + copy.suffix(), sigma, distribution, copy.operator()));
      }
    }
    for (Uncertainty uncertainty : name.isPresent() ? found : List.<Uncertainty>of()) {
      List<String> taken = uncertainties.stream().map(Uncertainty::name).toList();
      if (admit(fields, uncertainty.name(), taken, Limits.UNCERTAINTIES, "uncertainties")) {
        uncertainties.add(uncertainty);
        weights.add(weight);
      }
    }
  }

  private static double relativeSigma(String text) {
    double sigma = Kind.FRACTION.parsePositive(text);
    if (sigma > 1) {
      throw new InputException(
          "A relative error may be 100 % at most, but is " + Spelling.quote(text) + ".");
    }
    return sigma;
  }

  private List<Integer> scaledControls(String text) {
    List<String> names = Lists.split(text);
    if (names.isEmpty() || names.size() > Limits.CONTROLS) {
      throw new InputException("Name the controls that this error scales, as in [\"x\", \"y\"].");
    }
    return ControlNames.select(names, controls);
  }

  private List<Copy> hamiltonianCopies(Fields fields) {
    checkSitesApply(fields);
    List<Copy> copies = copies(fields);
    return fields
        .attempt(
            fields.has("operator") ? "operator" : "matrix",
            () ->
                copies.stream()
                    .map(copy -> new Copy(copy.suffix(), builder.hermitian(copy.operator())))
                    .toList())
        .orElse(List.of());
  }

  /** Refuses a list of sites in a table that does not repeat. */
  void checkSitesApply(Fields fields) {
    if (fields.has("sites")
        && !fields
            .optional("operator", OperatorExpression::parse)
            .map(OperatorExpression::usesIndex)
            .orElse(!fields.has("matrix"))) {
      fields.fault(
          "sites", "This only applies to an operator that uses the index i, such as X[i].");
    }
  }

  /** The table's operator or matrix, at each site for which it repeats. Empty after a fault. */
  List<Copy> copies(Fields fields) {
    String kind = fields.oneOf("operator", "matrix").orElse("");
    if (kind.equals("matrix")) {
      return fields
          .optional(kind, text -> List.of(new Copy("", builder.whole(Matrices.parse(text)))))
          .orElse(List.of());
    }
    return fields
        .optional(kind, OperatorExpression::parse)
        .flatMap(expression -> fields.attempt(kind, () -> copies(expression, fields)))
        .orElse(List.of());
  }

  private List<Copy> copies(OperatorExpression expression, Fields fields) {
    if (!expression.usesIndex()) {
      return List.of(new Copy("", builder.build(expression, 0)));
    }
    List<Integer> indices = expression.sitesThatFit(sites.count());
    // A chain's couplings may stay in the file when it is cut down to one site.
    if (indices.isEmpty() && sites.count() > 1) {
      throw new InputException(
          "For every i, a site of %s is out of range: the system has %s sites."
              .formatted(Spelling.quote(fields.text("operator")), sites.count()));
    }
    if (fields.has("sites")) {
      indices = fields.optional("sites", text -> listedSites(text, expression)).orElse(List.of());
    }
    return indices.stream()
        .map(i -> new Copy(String.valueOf(i + 1), builder.build(expression, i)))
        .toList();
  }

  private List<Integer> listedSites(String text, OperatorExpression expression) {
    List<Integer> listed = SiteReference.parseList(text, sites.count());
    List<Integer> fitting = expression.sitesThatFit(sites.count());
    for (int i : listed) {
      if (!fitting.contains(i)) {
        throw new InputException(
            "At i = %s a site of the operator is out of range: the system has %s."
                .formatted(i + 1, Spelling.count(sites.count(), "site")));
      }
    }
    return listed;
  }

  Operator single(OperatorExpression.Symbol symbol, int site) {
    return builder.single(symbol, site);
  }

  /** Refuses a rate, in 1/ns, that is far too fast for the pulse: nearly always a wrong unit. */
  void checkPhase(Fields fields, String key, double rate) {
    double phase = Math.abs(rate) * duration;
    if (!(phase <= Limits.PHASE)) {
      fields.fault(
          key,
          "This term is too fast to simulate: its rate times the duration is %s, and may be %s at most. Check the units."
              .formatted(Numbers.rounded(phase, 2), Numbers.exact(Limits.PHASE)));
    }
  }

  private static String name(String text) {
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

  private static boolean admit(
      Fields fields, String name, List<String> taken, int most, String plural) {
    if (taken.contains(name)) {
      fields.fault(
          "name",
          "The name "
              + Spelling.quote(name)
              + " is repeated: two "
              + plural
              + " cannot share one.");
      return false;
    }
    if (taken.size() == most) {
      fields.fault("name", "A problem may have " + most + " " + plural + ". Use fewer.");
      return false;
    }
    return true;
  }
}
