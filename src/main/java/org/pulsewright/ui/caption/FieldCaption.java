package org.pulsewright.ui.caption;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.model.spec.Section;

/**
 * How a key of a problem is presented.
 *
 * @param prompt what an empty field shows: the default or an example, marked as such
 * @param choices values offered beside the field
 */
public record FieldCaption(String label, String prompt, String help, List<Choice> choices) {
  private static final String DEFAULT = "default: ";
  private static final Map<String, FieldCaption> ALL = new HashMap<>();

  static {
    put("top.name", "Name", "Name of the problem", "The name of the problem.");
    put("system.sites", "Qubits", "e.g. 3", "The number of sites. Site 1 is leftmost in labels.");
    put("levels", "Levels", "default: 2", "One number for all sites, or one for each: 3, 2, 3.");
    put(
        "operator",
        "Operator",
        "e.g. X[1] X[2]",
        "A sum of products of I, a, adag, N, X, Y, Z, Sx, Sy, Sz, Sp, Sm and |2><1|, such as 0.5 X[1] or X[i] X[i+1] + Y[i]"
            + " Y[i+1]. A site is a number, last or i; with i the term repeats along the chain.");
    put(
        "matrix",
        "Matrix",
        "e.g. [[0, 1], [1, 0]]",
        "A matrix on the whole space, row by row. Complex entries look like 0.5+0.5j.");
    put("sites", "Sites", "all", "The sites that it repeats over, such as 1, 3. Empty for all.");
    put(
        "strength",
        "Strength",
        "e.g. 30 MHz",
        "Multiplies the operator. Hz, kHz, MHz and GHz enter H times 2π; rad/ns enters as it is.");
    put(
        "name",
        "Name",
        "e.g. x",
        "Where the term repeats, the site is appended: x gives x1, x2, …");
    put("limit", "Limit", "e.g. 100 MHz", "The amplitude stays between minus and plus this.");
    put("min", "Min", "e.g. 0 MHz", "The lowest amplitude. Equal min and max freeze the control.");
    put(
        "max",
        "Max",
        "e.g. 100 MHz",
        "The highest amplitude. Equal min and max freeze the control.");
    put(
        "constant",
        "One value for the whole pulse",
        "",
        "The amplitude is a single number to be chosen, such as a detuning.");
    put("frequency", "Carrier", "none", "The term is multiplied by cos(2π · this · t + phase).");
    put("phase", "Phase", "default: 0 deg", "The phase of the carrier, in deg or rad.");
    put(
        "envelope",
        "Envelope",
        "e.g. 0, 1, 0",
        "Multiplies the term: numbers evenly spaced over the pulse, joined by straight lines.");
    put("controls", "I and Q", "e.g. x, y", "Two controls. x, y pairs x1 with y1, x2 with y2, …");
    put("pair.limit", "Limit", "e.g. 100 MHz", "The largest magnitude √(I² + Q²) of the pair.");
    put("t1", "T1", "no relaxation", "The relaxation time as a lab measures it, such as 30 µs.");
    put("t2", "T2", "no pure dephasing", "The coherence time as a lab measures it. At most 2·T1.");
    put(
        "thermal",
        "Thermal",
        "default: 0 %",
        "The population of level 1 that a qubit settles to, such as 5 %. It needs T1.");
    put("lost", "Lost from the model", "", "What jumps leaves the model, so the trace falls.");
    put(
        "spectrum",
        "Spectrum",
        "e.g. 1/f",
        "1/f: power in proportion to 1/f within the band.",
        new Choice("1/f", "Flicker noise"));
    put(
        "band",
        "Band",
        "e.g. 10 kHz, 200 MHz",
        "The lowest and the highest frequency of the noise.");
    put(
        "correlation_time",
        "Correlation",
        "e.g. 5 ns",
        "The correlation time: the noise's correlation falls as exp(−|τ| / this).");
    put(
        "frequencies",
        "Frequencies",
        "e.g. 1 kHz, 1 MHz",
        "The rising frequencies of a measured spectrum. It is zero outside them.");
    put(
        "densities",
        "Densities",
        "e.g. 100, 0.1",
        "The one-sided power density at each frequency, in any unit: σ gives the size.");
    put("time", "1 / rate", "e.g. 30 µs", "The inverse of the jump's rate.");
    put(
        "scales",
        "Scales",
        "e.g. x, y",
        "The controls that are multiplied by 1 + ε. x covers x1, x2, …");
    put(
        "sigma",
        "Spread σ",
        "e.g. 2 MHz",
        "The standard deviation of the error: a frequency, or % for an amplitude.");
    put(
        "distribution",
        "Drawn from",
        "default: normal",
        "How ε is distributed. Both distributions have the variance σ².",
        new Choice("normal", "Gaussian"),
        new Choice("uniform", "Flat over ±√3 σ"));
    put(
        "weight",
        "Weight",
        "default: 1",
        "Multiplies the weight of a Taylor term once for each power of ε.");
    put("term", "Term", "e.g. eps1^2 eps2", "A Taylor term, as a product of uncertainties.");
    put(
        "term_weight.weight",
        "Weight",
        "default: 1",
        "Replaces the weight that this term would have.");

    String states =
        "One of 0 1 2 + - r l coherent(1.5) for each site, with commas where needed; a sum such as |0,0> - 0.5j |4,0>; ghz, w, eigen(2) or [amplitudes].";
    put("initial", "From", "default: 0", "The initial state. " + states);
    put("state", "To", "e.g. ghz", "The wanted state. " + states);
    put(
        "gate",
        "Gate",
        "e.g. cnot",
        "A gate on all sites (toffoli), placed with controls first (cnot[3,1]), or several in time"
            + " order (h[1]; cnot[1,2]).");
    put(
        "target.matrix",
        "Matrix",
        "e.g. [[0, 1], [1, 0]]",
        "A unitary on the basis, or else on levels 0 and 1 of every site, row by row.");
    put(
        "initial_density",
        "Mixed start",
        "e.g. 1 + 0.5 Z[1]",
        "In place of the initial state: a positive operator, which is scaled to trace 1. Sites that it does not name are fully mixed.");
    put(
        "observable",
        "Observable",
        "e.g. Z[2]",
        "A Hermitian operator whose expectation value is to be made large.");
    String listed =
        " Commas separate the states, so quote one that holds commas: \"0,0\", \"0,12\".";
    put(
        "basis",
        "Basis",
        "levels 0 and 1",
        "The orthonormal states that the pulse acts on." + listed);
    put(
        "becomes",
        "Becomes",
        "e.g. 10, 01",
        "What each state of the basis should become, relative phases included." + listed);
    put(
        "dressed",
        "Dressed states",
        "",
        "Each product of levels means the eigenstate of the constant drift that holds most of it, as a lab prepares and measures it.");
    put(
        "free_phases",
        "Free phases",
        "none",
        "Phases by which the result may differ at no cost.",
        new Choice("", "None"),
        new Choice("z", "A frame change on each site"),
        new Choice("all", "A phase on each state of the basis"));

    put("duration", "Duration", "e.g. 40 ns", "The length of the pulse, in ps, ns, µs, ms or s.");
    put(
        "step",
        "Step",
        "e.g. 0.5 ns",
        "The length of a slice. Typing here replaces the slice count.");
    put("slices", "Slices", "e.g. 80", "The number of slices. Typing here replaces the step.");
    put(
        "bandwidth",
        "Bandwidth",
        "no limit",
        "99 % of each control's energy lies below this frequency.");
    put("ramp", "Ramp", "none", "The limits rise and fall as sin² over this time, such as 4 ns.");
    put(
        "power_penalty",
        "Power cost",
        "default: 0",
        "The search pays this times the mean of (amplitude / limit)². Try 0.001.");

    put(
        "order",
        "Order",
        "default: 1",
        "The Taylor order up to which the pulse resists the uncertainties.",
        new Choice("0", "Not robust"),
        new Choice("1", "Robust to first order"),
        new Choice("2", "Robust to second order"),
        new Choice("3", "Robust to third order"));
    put("weights", "Weights", "1 for each order", "One weight for each order, such as 1, 0.5.");
    put(
        "objective",
        "Objective",
        "default: sensitivity",
        "What the run maximises.",
        new Choice("sensitivity", "Fidelity less the size of the Taylor terms"),
        new Choice("average", "Mean fidelity, from its Taylor series"),
        new Choice("sampled", "Mean fidelity over sampled errors"));
    put(
        "method",
        "Method",
        "default: auto",
        "How the pulse is searched for.",
        new Choice("auto", "The fastest way to the best pulse"),
        new Choice("st-grape", "Suzuki–Trotter GRAPE, as published"),
        new Choice("grape", "GRAPE on an ODE solver; slow"));
    put(
        "gate_states",
        "Gate states",
        "by size",
        "The states that the objective follows for a gate: all up to 4 qubits, else d+1.",
        new Choice("all", "The d² matrix units"),
        new Choice("d+1", "The basis states and one superposition"),
        new Choice("three", "Three density matrices"));
    put("state_weights", "State weights", "equal", "One weight for each state of d+1 or three.");
    put("samples", "Samples", "automatic", "How many errors the sampled objective averages over.");
    put("seed", "Seed", "default: 1", "Chooses the random guess.");
    put("starts", "Starts", "automatic", "Tries this many guesses and keeps the best pulse.");
    put(
        "guess_size",
        "Guess size",
        "automatic",
        "The part of each control's range that the random guess spans.");
    put("goal", "Goal", "none", "Stops once the exact objective reaches this, such as 0.999.");
    put("max_iterations", "Iterations", "no limit", "Stops after this many iterations.");
    put("time_limit", "Time limit", "none", "Stops after this time, such as 60 s.");
  }

  /** The value that an empty field stands for, or the empty text. */
  public String defaultValue() {
    return prompt.startsWith(DEFAULT) ? prompt.substring(DEFAULT.length()) : "";
  }

  /** A key without words of its own is shown under its name in the file. */
  public static FieldCaption of(Section section, String key) {
    FieldCaption general = ALL.getOrDefault(key, new FieldCaption(key, "", "", List.of()));
    return ALL.getOrDefault(section.key() + "." + key, general);
  }

  private static void put(String key, String label, String prompt, String help, Choice... choices) {
    ALL.put(key, new FieldCaption(label, prompt, help, List.of(choices)));
  }
}
