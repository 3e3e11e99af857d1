package org.pulsewright.files.example;

import static org.pulsewright.model.Unit.Kind.FRACTION;
import static org.pulsewright.model.Unit.Kind.FREQUENCY;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.spec.Section;

/**
 * The platform templates. Each duration is the time that the slowest coupling or drive needs, with
 * a margin for robustness that was found by trial.
 */
public final class Templates {
  public static final List<Template> ALL =
      List.of(
          new Template(
              "spin-chain",
              "Spin chain",
              "A GHZ state on spins with exchange between neighbours.",
              List.of(
                  new TemplateField("spins", "Spins", "The length of the chain.", "3", "2", "6"),
                  new TemplateField(
                      "j",
                      "Exchange J",
                      "Neighbours swap an excitation in 1/(4J).",
                      "20 MHz",
                      "10 Hz",
                      "1 GHz"),
                  rabi("100 MHz", "10 Hz", "5 GHz"),
                  t1("50 us"),
                  t2("50 us")),
              Templates::spinChain),
          new Template(
              "transmon",
              "Transmon",
              "An X gate that does not leak, despite drifts of frequency and power.",
              List.of(
                  anharmonicity("-220 MHz", "-1 GHz", "-50 MHz"),
                  rabi("60 MHz", "5 MHz", "500 MHz"),
                  new TemplateField(
                      "drift",
                      "Frequency drift",
                      "The standard deviation of the qubit frequency between calibrations.",
                      "500 kHz",
                      "1 kHz",
                      "10 MHz"),
                  t1("80 us"),
                  t2("60 us")),
              Templates::transmon),
          new Template(
              "coupled-transmons",
              "Coupled transmons",
              "A CNOT between fixed-frequency qubits, by microwaves alone.",
              List.of(
                  new TemplateField(
                      "detuning",
                      "Detuning Δ",
                      "How far the control qubit lies above the target.",
                      "100 MHz",
                      "40 MHz",
                      "300 MHz"),
                  anharmonicity("-300 MHz", "-500 MHz", "-150 MHz"),
                  new TemplateField(
                      "g",
                      "Coupling g",
                      "The exchange coupling of the two qubits.",
                      "8 MHz",
                      "2 MHz",
                      "20 MHz"),
                  t1("100 us"),
                  t2("80 us")),
              Templates::coupledTransmons),
          new Template(
              "cavity-qubit",
              "Cavity and qubit",
              "A Fock state in a cavity, made with a dispersively coupled qubit.",
              List.of(
                  new TemplateField(
                      "chi",
                      "Dispersive shift χ",
                      "The shift of the qubit for each photon.",
                      "-2 MHz",
                      "-20 MHz",
                      "-50 kHz"),
                  new TemplateField("photons", "Photons", "The Fock state to make.", "1", "1", "5"),
                  new TemplateField(
                      "cavity_t1",
                      "Cavity T1",
                      "The lifetime of one photon.",
                      "1 ms",
                      "1 us",
                      "10 s"),
                  t1("100 us"),
                  t2("80 us")),
              Templates::cavityQubit),
          new Template(
              "rydberg-atoms",
              "Rydberg atoms",
              "A blockade CZ between two atoms under one laser.",
              List.of(
                  new TemplateField(
                      "blockade",
                      "Blockade V",
                      "The shift of the state with both atoms excited.",
                      "100 MHz",
                      "5 MHz",
                      "5 GHz"),
                  rabi("5 MHz", "500 kHz", "50 MHz"),
                  new TemplateField(
                      "lifetime",
                      "Rydberg lifetime",
                      "An atom that decays counts as lost.",
                      "100 us",
                      "1 us",
                      "1 s"),
                  new TemplateField(
                      "drift",
                      "Laser detuning σ",
                      "The standard deviation of the detuning from shot to shot.",
                      "20 kHz",
                      "100 Hz",
                      "1 MHz"),
                  spread("Rabi spread σ", "1 %")),
              Templates::rydbergAtoms),
          new Template(
              "nv-centre",
              "NV centre",
              "Flips the electron for one state of a nuclear spin only.",
              List.of(
                  new TemplateField(
                      "hyperfine",
                      "Hyperfine A",
                      "The splitting of the electron line: 3.03 MHz for nitrogen-15.",
                      "3.03 MHz",
                      "100 kHz",
                      "150 MHz"),
                  rabi("10 MHz", "100 kHz", "200 MHz"),
                  new TemplateField(
                      "t2star",
                      "T2*",
                      "The Ramsey decay time, from which the spread of the detuning follows.",
                      "3 us",
                      "100 ns",
                      "1 ms"),
                  spread("Rabi spread σ", "3 %")),
              Templates::nvCentre),
          new Template(
              "nmr",
              "NMR",
              "A CNOT on two J-coupled nuclei, over offsets and an uneven RF field.",
              List.of(
                  new TemplateField(
                      "j",
                      "Coupling J",
                      "The scalar coupling: 215 Hz for the proton and carbon of chloroform.",
                      "215 Hz",
                      "5 Hz",
                      "1 kHz"),
                  new TemplateField(
                      "rf",
                      "RF field",
                      "The largest nutation frequency of each quadrature.",
                      "5 kHz",
                      "200 Hz",
                      "50 kHz"),
                  new TemplateField(
                      "offset",
                      "Offset σ",
                      "The standard deviation of the offset of each spin.",
                      "20 Hz",
                      "0.1 Hz",
                      "1 kHz"),
                  spread("RF inhomogeneity σ", "3 %"),
                  new TemplateField(
                      "t2",
                      "T2",
                      "The echo decay time. T1 is taken to be five times this.",
                      "1 s",
                      "1 ms",
                      "100 s")),
              Templates::nmr));

  private Templates() {}

  public static Optional<Template> find(String id) {
    return ALL.stream().filter(template -> template.id().equals(id)).findFirst();
  }

  private static void spinChain(TemplateFiller fill) {
    int spins = (int) fill.get("spins");
    fill.text(Section.SYSTEM, 0, "sites", Integer.toString(spins));
    fill.strength(0, fill.get("j"));
    fill.limit(0, fill.get("rabi"));
    fill.coherence(0);
    String field =
        IntStream.rangeClosed(1, spins)
            .mapToObj(site -> "N[" + site + "]")
            .collect(Collectors.joining(" + "));
    fill.text(Section.UNCERTAINTY, 0, "operator", field);
    double slowest = Math.min(fill.get("j"), fill.get("rabi"));
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.02 * slowest));
    fill.pulse(spins * (0.3 * fill.period("j") + 2 * fill.period("rabi") / 3), 20L * spins);
    fill.effort(Math.pow(2, spins - 3));
  }

  private static void transmon(TemplateFiller fill) {
    fill.strength(0, fill.get("anharmonicity"));
    fill.limit(0, fill.get("rabi"));
    fill.coherence(0);
    fill.sigma(0, FREQUENCY, fill.get("drift"));
    double duration = Math.max(2.5 * fill.period("rabi"), 6 * fill.period("anharmonicity"));
    fill.pulse(duration, 60);
    fill.ramp(duration / 10);
  }

  /** The cross-resonance rate is gΩα / (Δ(Δ + α)), so the drive limit Ω grows with Δ, up to α/3. */
  private static void coupledTransmons(TemplateFiller fill) {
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

  private static void cavityQubit(TemplateFiller fill) {
    int photons = (int) fill.get("photons");
    double chi = Math.abs(fill.get("chi"));
    fill.text(Section.SYSTEM, 0, "levels", "[" + (2 * photons + 8) + ", 2]");
    fill.text(Section.TARGET, 0, "state", photons + ",0");
    fill.strength(0, -chi);
    fill.limit(0, TemplateFiller.round(FREQUENCY, 1.5 * chi));
    fill.limit(2, TemplateFiller.round(FREQUENCY, 5 * chi));
    fill.lifetime(0, "t1", fill.get("cavity_t1"));
    fill.coherence(1);
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.01 * chi));
    fill.sigma(1, FREQUENCY, TemplateFiller.round(FREQUENCY, 0.01 * chi));
    fill.pulse((1 + 0.2 * photons) * fill.period("chi"), 40 + 20L * photons);
    fill.effort(photons);
  }

  private static void rydbergAtoms(TemplateFiller fill) {
    fill.strength(0, fill.get("blockade"));
    fill.limit(0, fill.get("rabi"));
    fill.lifetime(0, "time", fill.get("lifetime"));
    fill.sigma(0, FREQUENCY, fill.get("drift"));
    fill.sigma(1, FRACTION, fill.get("spread"));
    fill.pulse(Math.max(2.4 * fill.period("rabi"), 2 * fill.period("blockade")), 60);
  }

  private static void nvCentre(TemplateFiller fill) {
    fill.strength(0, fill.get("hyperfine"));
    fill.limit(0, fill.get("rabi"));
    fill.sigma(0, FREQUENCY, TemplateFiller.round(FREQUENCY, Math.sqrt(2) / fill.get("t2star")));
    fill.sigma(1, FRACTION, fill.get("spread"));
    fill.pulse(1.2 * fill.period("hyperfine") + 3 * fill.period("rabi"), 70);
  }

  private static void nmr(TemplateFiller fill) {
    fill.strength(0, fill.get("j"));
    fill.limit(0, fill.get("rf"));
    fill.lifetime(0, "t1", 5 * fill.get("t2"));
    fill.lifetime(0, "t2", fill.get("t2"));
    fill.sigma(0, FREQUENCY, fill.get("offset"));
    fill.sigma(1, FRACTION, fill.get("spread"));
    fill.pulse(0.6 * fill.period("j") + 4 * fill.period("rf"), 80);
  }

  private static TemplateField rabi(String standard, String least, String most) {
    return new TemplateField(
        "rabi", "Rabi frequency", "The strongest drive that you can apply.", standard, least, most);
  }

  private static TemplateField anharmonicity(String standard, String least, String most) {
    return new TemplateField(
        "anharmonicity",
        "Anharmonicity α",
        "The 1-2 frequency less the 0-1 frequency.",
        standard,
        least,
        most);
  }

  private static TemplateField spread(String label, String standard) {
    return new TemplateField(
        "spread",
        label,
        "The relative standard deviation of the drive's strength.",
        standard,
        "0.01 %",
        "15 %");
  }

  private static TemplateField t1(String standard) {
    return new TemplateField(
        "t1", "T1", "The relaxation time of a qubit.", standard, "100 ns", "1000 s");
  }

  private static TemplateField t2(String standard) {
    return new TemplateField(
        "t2",
        "T2",
        "The coherence time of a qubit, at most twice T1.",
        standard,
        "100 ns",
        "1000 s");
  }
}
