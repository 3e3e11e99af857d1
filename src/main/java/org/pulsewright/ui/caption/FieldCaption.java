package org.pulsewright.ui.caption;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Section;

/**
 * How a key of a problem is presented.
 *
 * @param prompt what an empty field shows: the default, or an example
 * @param choices values offered beside the field
 */
public record FieldCaption(String label, String prompt, String help, List<Choice> choices) {
  private static final Map<String, FieldCaption> ALL = new HashMap<>();

  static {
    put("top.name", "Name", "Name of the problem", "The name of the problem.");
    put("system.sites", "Qubits", "3", "The number of sites. Site 1 is leftmost in labels.");
    put("levels", "Levels", "2", "One number for all sites, or one for each: 3, 2, 3.");
    put(
        "operator",
        "Operator",
        "X[1] X[2]",
        "A sum of products of I, a, adag, N, X, Y and Z, such as 0.5 X[1] or X[i] X[i+1] + Y[i]"
            + " Y[i+1]. A site is a number, last or i; with i the term repeats along the chain.");
    put(
        "matrix",
        "Matrix",
        "[[0, 1], [1, 0]]",
        "A matrix on the whole space, row by row. Complex entries look like 0.5+0.5j.");
    put("sites", "Sites", "all", "The sites that it repeats over, such as 1, 3. Empty for all.");
    put(
        "strength",
        "Strength",
        "30 MHz",
        "Multiplies the operator. Hz, kHz, MHz and GHz enter H times 2π; rad/ns enters as it is.");
    put("name", "Name", "x", "Where the term repeats, the site is appended: x gives x1, x2, …");
    put("limit", "Limit", "100 MHz", "The amplitude stays between minus and plus this.");
    put("min", "Min", "0 MHz", "The lowest amplitude. Equal min and max freeze the control.");
    put("max", "Max", "100 MHz", "The highest amplitude. Equal min and max freeze the control.");
    put("controls", "I and Q", "x, y", "Two controls. x, y pairs x1 with y1, x2 with y2, …");
    put("pair.limit", "Limit", "100 MHz", "The largest magnitude √(I² + Q²) of the pair.");
    put("t1", "T1", "no relaxation", "The relaxation time as a lab measures it, such as 30 µs.");
    put("t2", "T2", "2·T1", "The coherence time as a lab measures it. At most 2·T1.");
    put("time", "1 / rate", "30 µs", "The inverse of the jump's rate.");
    put(
        "scales",
        "Scales",
        "x, y",
        "The controls that are multiplied by 1 + ε. x covers x1, x2, …");
    put(
        "sigma",
        "Spread σ",
        "2 MHz",
        "The standard deviation of ε: a frequency, or % for an amplitude.");
    put(
        "distribution",
        "Drawn from",
        "normal",
        "How ε is distributed. Both distributions have the variance σ².",
        new Choice("normal", "Gaussian"),
        new Choice("uniform", "Flat over ±√3 σ"));
    put(
        "weight",
        "Weight",
        "1",
        "Multiplies the weight of a Taylor term once for each power of ε.");
    put("term", "Term", "eps1^2 eps2", "A Taylor term, as a product of uncertainties.");
    put("term_weight.weight", "Weight", "1", "Replaces the weight that this term would have.");

    String states = "One of 0 1 2 + - r l for each site or for all, ghz, w, or [amplitudes].";
    put("initial", "From", "0", "The initial state. " + states);
    put("state", "To", "ghz", "The wanted state. " + states);
    put(
        "gate",
        "Gate",
        "cnot",
        "A gate on all sites (toffoli), placed with controls first (cnot[3,1]), or several in time"
            + " order (h[1]; cnot[1,2]).");
    put(
        "target.matrix",
        "Matrix",
        "[[0, 1], [1, 0]]",
        "A unitary on levels 0 and 1 of every site, row by row.");

    put("duration", "Duration", "40 ns", "The length of the pulse, in ps, ns, µs, ms or s.");
    put("step", "Step", "0.5 ns", "The length of a slice. Typing here replaces the slice count.");
    put("slices", "Slices", "80", "The number of slices. Typing here replaces the step.");
    put(
        "bandwidth",
        "Bandwidth",
        "no limit",
        "99 % of each control's energy lies below this frequency.");
    put("ramp", "Ramp", "none", "The limits rise and fall as sin² over this time, such as 4 ns.");
    put(
        "power_penalty",
        "Power cost",
        "0",
        "The search pays this times the mean of (amplitude / limit)². Try 0.001.");

    put(
        "order",
        "Order",
        "1",
        "The Taylor order up to which the pulse resists the uncertainties.",
        new Choice("0", "Not robust"),
        new Choice("1", "Robust to first order"),
        new Choice("2", "Robust to second order"),
        new Choice("3", "Robust to third order"));
    put("weights", "Weights", "1 each", "One weight for each order, such as 1, 0.5.");
    put(
        "objective",
        "Objective",
        "sensitivity",
        "What the run maximises.",
        new Choice("sensitivity", "Fidelity less the size of the Taylor terms"),
        new Choice("average", "Mean fidelity, from its Taylor series"),
        new Choice("sampled", "Mean fidelity over sampled errors"));
    put(
        "method",
        "Method",
        "auto",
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
    put(
        "samples",
        "Samples",
        Integer.toString(Settings.DEFAULT_SAMPLES),
        "How many errors the sampled objective averages over.");
    put("seed", "Seed", "1", "Chooses the random guess.");
    put("starts", "Starts", "1", "Tries this many guesses and keeps the best pulse.");
    put(
        "guess_size",
        "Guess size",
        Unit.PERCENT.format(Settings.DEFAULT_GUESS_SIZE),
        "The part of each control's range that the random guess spans.");
    put("goal", "Goal", "none", "Stops once the exact objective reaches this, such as 0.999.");
    put("max_iterations", "Iterations", "no limit", "Stops after this many iterations.");
    put("time_limit", "Time limit", "none", "Stops after this time, such as 60 s.");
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
