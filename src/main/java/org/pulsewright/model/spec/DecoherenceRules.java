package org.pulsewright.model.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pulsewright.model.Jump;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Unit.Kind;
import org.pulsewright.model.expression.OperatorBuilder;
import org.pulsewright.model.expression.OperatorExpression.Symbol;
import org.pulsewright.model.expression.SiteReference;

/** Resolves {@code [[decoherence]]} tables into jumps. */
final class DecoherenceRules {
  /** Keeps T2 = 2·T1 valid when the two are written in different units. */
  private static final double ROUND_OFF = 1e-12;

  /** A site's T1 or T2 in ns, or its thermal population, with the table that gave it. */
  private record Setting(double value, Fields source) {}

  private final Sites sites;
  private final TermRules terms;
  private final List<Jump> written = new ArrayList<>();
  private final Map<Integer, Setting> t1 = new HashMap<>();
  private final Map<Integer, Setting> t2 = new HashMap<>();
  private final Map<Integer, Setting> thermal = new HashMap<>();

  DecoherenceRules(Sites sites, TermRules terms) {
    this.sites = sites;
    this.terms = terms;
  }

  void add(Fields fields) {
    boolean lifetimes = fields.has(Keys.T1) || fields.has(Keys.T2) || fields.has(Keys.THERMAL);
    boolean jump = fields.has(Keys.OPERATOR) || fields.has(Keys.MATRIX) || fields.has(Keys.TIME);
    if (lifetimes) {
      List<Integer> where =
          fields
              .optional(Keys.SITES, text -> SiteReference.parseList(text, sites.count()))
              .orElse(sites.all());
      override(t1, fields, Keys.T1, where);
      override(t2, fields, Keys.T2, where);
      fields
          .optional(Keys.THERMAL)
          .ifPresent(share -> where.forEach(site -> thermal.put(site, new Setting(share, fields))));
    } else if (jump) {
      terms.checkSitesApply(fields);
    } else {
      fields.fault(Keys.T1, "This is missing. Give t1 or t2, or an operator and its time.");
    }
    boolean lost = fields.flag(Keys.LOST);
    if (lost && !jump) {
      fields.fault(
          Keys.LOST,
          "This applies to a jump operator and its time, not to T1 or T2. Give the operator, such"
              + " as |1><1|[i].");
    }
    if (jump) {
      double rate = fields.required(Keys.TIME).map(time -> 1 / time).orElse(0.0);
      for (TermRules.Copy copy : terms.copies(fields)) {
        terms.checkPhase(
            fields, Keys.TIME, rate * Math.pow(OperatorBuilder.size(copy.operator()), 2));
        written.add(new Jump(copy.operator(), rate, lost));
      }
    }
  }

  private void override(
      Map<Integer, Setting> lifetimes, Fields fields, Key<Double> key, List<Integer> where) {
    Optional<Double> time = fields.optional(key);
    if (time.isPresent()) {
      terms.checkPhase(fields, key, 1 / time.get());
      where.forEach(site -> lifetimes.put(site, new Setting(time.get(), fields)));
    }
  }

  /**
   * The jumps as written, then for each site a at the rate (1 − p)/T1, a† at p/T1 and N at 2/T2 −
   * 1/T1, where p is the thermal population.
   */
  List<Jump> jumps() {
    List<Jump> jumps = new ArrayList<>(written);
    for (int site : sites.all()) {
      Setting relaxation = t1.get(site);
      double decay = relaxation == null ? 0 : 1 / relaxation.value();
      Setting population = thermal.get(site);
      double heating = population == null ? 0 : decay * population.value();
      if (population != null && relaxation == null && !population.source().has(Keys.T1)) {
        population
            .source()
            .fault(
                Keys.THERMAL,
                "A thermal population needs T1, which site "
                    + (site + 1)
                    + " does not have. Give t1 too.");
      }
      if (decay > heating) {
        jumps.add(new Jump(terms.single(Symbol.A, site), decay - heating, false));
      }
      if (heating > 0) {
        jumps.add(new Jump(terms.single(Symbol.ADAG, site), heating, false));
      }
      Setting coherence = t2.get(site);
      double dephasing = coherence == null ? 0 : 2 / coherence.value() - decay;
      if (dephasing > ROUND_OFF * decay) {
        jumps.add(new Jump(terms.single(Symbol.N, site), dephasing, false));
      } else if (coherence != null && dephasing < -ROUND_OFF * decay) {
        coherence
            .source()
            .fault(
                Keys.T2,
                "T2 cannot be above 2·T1, since decay alone ends coherence by then. Site %s has T1 = %s and T2 = %s."
                    .formatted(
                        site + 1,
                        Kind.TIME.format(1 / decay),
                        Kind.TIME.format(coherence.value())));
      }
    }
    return jumps;
  }
}
