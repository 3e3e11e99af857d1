package org.pulsewright.files.example;

import static org.pulsewright.model.Unit.Kind.FRACTION;
import static org.pulsewright.model.Unit.Kind.FREQUENCY;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Section;

/**
 * How each template turns its answers into a problem. Each duration is the time that the slowest
 * coupling or drive needs, with a margin for robustness that was found by trial.
 */
final class TemplateRules {
  private TemplateRules() {}

  static void spinChain(TemplateFiller fill) {
    int spins = (int) fill.get("spins");
    fill.text(Section.SYSTEM, 0, Keys.SITE_COUNT, Integer.toString(spins));
    fill.strength(0, fill.get("j"));
    fill.limit(0, fill.get("rabi"));
    fill.coherence(0);
    String field =
        IntStream.rangeClosed(1, spins)
            .mapToObj(site -> "N[" + site + "]")
            .collect(Collectors.joining(" + "));
    fill.text(Section.UNCERTAINTY, 0, Keys.OPERATOR, field);
    double slowest = Math.min(fill.get("j"), fill.get("rabi"));
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.02 * slowest));
    fill.pulse(spins * (0.3 * fill.period("j") + 2 * fill.period("rabi") / 3), 20L * spins);
    fill.effort(Math.pow(2, spins - 3));
  }

  static void transmon(TemplateFiller fill) {
    fill.strength(0, fill.get("anharmonicity"));
    fill.limit(0, fill.get("rabi"));
    fill.coherence(0);
    fill.sigma(0, FREQUENCY, fill.get("drift"));
    double duration = Math.max(2.5 * fill.period("rabi"), 6 * fill.period("anharmonicity"));
    fill.pulse(duration, 60);
    fill.ramp(duration / 10);
  }

  /** The cross-resonance rate is gΩα / (Δ(Δ + α)), so the drive limit Ω grows with Δ, up to α/3. */
  static void coupledTransmons(TemplateFiller fill) {
    double detuning = fill.get("detuning");
    double alpha = fill.get("anharmonicity");
    fill.strength(0, detuning);
    fill.strength(1, alpha);
    fill.strength(2, fill.get("g"));
    double drive = Math.min(0.8 * detuning, Math.abs(alpha) / 3);
    fill.limit(0, TemplateFiller.round(FREQUENCY, drive));
    fill.coherence(0);
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.01 * fill.get("g")));
    double slowing = Math.max(1, 0.6 * detuning / drive * Math.abs(1 + detuning / alpha));
    double duration = Math.max(0.7 * slowing * fill.period("g"), 5 * fill.period("detuning"));
    // Piecewise-constant samples must resolve the control qubit's own frequency.
    long slices = 20 * (long) Math.ceil(0.35 * duration / fill.period("detuning"));
    fill.pulse(duration, slices);
    fill.effort(Math.min(8, slices / 80.0));
  }

  static void cavityQubit(TemplateFiller fill) {
    int photons = (int) fill.get("photons");
    double chi = Math.abs(fill.get("chi"));
    fill.text(Section.SYSTEM, 0, Keys.LEVELS, "[" + (2 * photons + 8) + ", 2]");
    fill.text(Section.TARGET, 0, Keys.STATE, photons + ",0");
    fill.strength(0, -chi);
    fill.limit(0, TemplateFiller.round(FREQUENCY, 1.5 * chi));
    fill.limit(2, TemplateFiller.round(FREQUENCY, 5 * chi));
    fill.lifetime(0, Keys.T1, fill.get("cavity_t1"));
    fill.coherence(1);
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.01 * chi));
    fill.sigma(1, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.01 * chi));
    fill.pulse((1 + 0.2 * photons) * fill.period("chi"), 40 + 20L * photons);
    fill.effort(photons);
  }

  static void rydbergAtoms(TemplateFiller fill) {
    fill.strength(0, fill.get("blockade"));
    fill.limit(0, fill.get("rabi"));
    fill.lifetime(0, Keys.TIME, fill.get("lifetime"));
    fill.sigma(0, FREQUENCY, fill.get("drift"));
    fill.sigma(1, FRACTION, fill.get("spread"));
    fill.pulse(Math.max(2.4 * fill.period("rabi"), 2 * fill.period("blockade")), 60);
  }

  static void nvCentre(TemplateFiller fill) {
    fill.strength(0, fill.get("hyperfine"));
    fill.limit(0, fill.get("rabi"));
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, Math.sqrt(2) / fill.get("t2star")));
    fill.sigma(1, FRACTION, fill.get("spread"));
    fill.pulse(1.2 * fill.period("hyperfine") + 3 * fill.period("rabi"), 70);
  }

  static void nmr(TemplateFiller fill) {
    fill.strength(0, fill.get("j"));
    fill.limit(0, fill.get("rf"));
    fill.lifetime(0, Keys.T1, 5 * fill.get("t2"));
    fill.lifetime(0, Keys.T2, fill.get("t2"));
    fill.sigma(0, FREQUENCY, fill.get("offset"));
    fill.sigma(1, FRACTION, fill.get("spread"));
    fill.pulse(0.6 * fill.period("j") + 4 * fill.period("rf"), 80);
  }
}
