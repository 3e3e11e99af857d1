package org.pulsewright.files.example;

import java.util.List;
import java.util.Optional;

/** The platform templates, and what each asks for. */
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
              TemplateRules::spinChain),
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
              TemplateRules::transmon),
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
              TemplateRules::coupledTransmons),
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
              TemplateRules::cavityQubit),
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
              TemplateRules::rydbergAtoms),
          new Template(
              "nv-centre",
              "NV centre",
              "Flips the electron only on its lower hyperfine line: level 1 of the nucleus.",
              List.of(
                  new TemplateField(
                      "hyperfine",
                      "Hyperfine A",
                      "The splitting of the electron line: 3.03 MHz for nitrogen-15, whose level 1"
                          + " is m = +½.",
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
              TemplateRules::nvCentre),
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
                      "The largest nutation frequency that you can apply to a spin.",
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
              TemplateRules::nmr));

  private Templates() {}

  public static Optional<Template> find(String id) {
    return ALL.stream().filter(template -> template.id().equals(id)).findFirst();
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
