package org.pulsewright.model.spec;

import static org.pulsewright.model.spec.Section.CONTROL;
import static org.pulsewright.model.spec.Section.DECOHERENCE;
import static org.pulsewright.model.spec.Section.DRIFT;
import static org.pulsewright.model.spec.Section.NOISE;
import static org.pulsewright.model.spec.Section.OPTIMIZE;
import static org.pulsewright.model.spec.Section.PAIR;
import static org.pulsewright.model.spec.Section.PULSE;
import static org.pulsewright.model.spec.Section.SYSTEM;
import static org.pulsewright.model.spec.Section.TARGET;
import static org.pulsewright.model.spec.Section.TOP;
import static org.pulsewright.model.spec.Section.UNCERTAINTY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.model.FreePhases;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Settings;
import org.pulsewright.model.Uncertainty;
import org.pulsewright.model.spec.ValueType.Layout;
import org.pulsewright.model.spec.ValueType.Measure;
import org.pulsewright.model.spec.ValueType.Scale;
import org.pulsewright.text.Numbers;

/**
 * Every key of a problem file, in the order in which a table lists them. A new key needs its
 * declaration here, and a rule that {@link Resolver} calls.
 */
public final class Keys {
  private static final Map<Section, List<Key<?>>> BY_SECTION = new EnumMap<>(Section.class);

  private static final String STATE_HELP =
      "One of 0 1 2 + - r l coherent(1.5) for each site, with commas where needed; a sum such as"
          + " |0,0> - 0.5j |4,0>; ghz, w, eigen(2) or [amplitudes].";
  private static final String LIST_HELP =
      " Commas separate the states, so quote one that holds commas: \"0,0\", \"0,12\".";

  public static final Key<String> TITLE =
      add(
          Key.of("name", "Name", ValueType.text(Layout.TEXT), TOP)
              .ifAbsent("Name of the problem")
              .help("The name of the problem."));
  public static final Key<Integer> SITE_COUNT =
      add(
          Key.of(
                  "sites",
                  "Qubits",
                  ValueType.count(1, Integer.MAX_VALUE).dragged(Scale.FIXED),
                  SYSTEM)
              .example("3")
              .help("The number of sites. Site 1 is leftmost in labels."));
  public static final Key<List<Integer>> LEVELS =
      add(
          Key.of(
                  "levels",
                  "Levels",
                  ValueType.count(2, Limits.LEVELS).list().laidOut(Layout.NUMBER_OR_LIST),
                  SYSTEM)
              .byDefault("2")
              .help("One number for all sites, or one for each: 3, 2, 3."));
  public static final Key<String> NAME =
      add(
          Key.of(
                  "name",
                  "Name",
                  ValueType.text(Layout.TEXT).readBy(TermRules::name),
                  CONTROL,
                  UNCERTAINTY,
                  NOISE)
              .example("x")
              .help("Where the term repeats, the site is appended: x gives x1, x2, …"));
  public static final Key<Double> T1 =
      add(
          Key.of("t1", "T1", ValueType.TIME, DECOHERENCE)
              .ifAbsent("no relaxation")
              .help("The relaxation time as a lab measures it, such as 30 µs."));
  public static final Key<Double> T2 =
      add(
          Key.of("t2", "T2", ValueType.TIME, DECOHERENCE)
              .ifAbsent("no pure dephasing")
              .help("The coherence time as a lab measures it. At most 2·T1."));
  public static final Key<Double> THERMAL =
      add(
          Key.of(
                  "thermal",
                  "Thermal",
                  ValueType.shareOfOne("A population is from 0 % to 100 %, but this is"),
                  DECOHERENCE)
              .byDefault("0 %")
              .help(
                  "The population of level 1 that a qubit settles to, such as 5 %. It needs T1."));
  public static final Key<String> OPERATOR =
      add(
          Key.of(
                  "operator",
                  "Operator",
                  ValueType.notation(Layout.TEXT),
                  DRIFT,
                  CONTROL,
                  DECOHERENCE,
                  UNCERTAINTY,
                  NOISE)
              .example("X[1] X[2]")
              .help(
                  "A sum of products of I, a, adag, N, X, Y, Z, Sx, Sy, Sz, Sp, Sm and |2><1|, such"
                      + " as 0.5 X[1] or X[i] X[i+1] + Y[i] Y[i+1]. A site is a number, last or i;"
                      + " with i the term repeats along the chain, and sum(N[i]) is one term on all of it."));
  public static final Key<String> MATRIX =
      add(
          Key.of(
                  "matrix",
                  "Matrix",
                  ValueType.notation(Layout.MATRIX),
                  DRIFT,
                  CONTROL,
                  DECOHERENCE,
                  UNCERTAINTY,
                  NOISE)
              .example("[[0, 1], [1, 0]]")
              .help(
                  "A matrix on the whole space, row by row. Complex entries look like 0.5+0.5j."));
  public static final Key<String> SCALES =
      add(
          Key.of("scales", "Scales", ValueType.text(Layout.TEXT_LIST), UNCERTAINTY, NOISE)
              .example("x, y")
              .help("The controls that are multiplied by 1 + ε. x covers x1, x2, …"));
  public static final Key<String> PARAMETER =
      add(
          Key.of("parameter", "Parameter", ValueType.text(Layout.TEXT), UNCERTAINTY, NOISE)
              .example("g")
              .help("The parameter that ε is added to, in every strength and response."));
  public static final Key<String> SITES =
      add(
          Key.of(
                  "sites",
                  "Sites",
                  ValueType.notation(Layout.NUMBER_LIST),
                  DRIFT,
                  CONTROL,
                  DECOHERENCE,
                  UNCERTAINTY,
                  NOISE)
              .ifAbsent("all")
              .help("The sites that it repeats over, such as 1, 3. Empty for all."));
  public static final Key<Double> STRENGTH =
      add(
          Key.of("strength", "Strength", ValueType.SIGNED_FREQUENCY, DRIFT)
              .example("30 MHz")
              .help(
                  "Multiplies the operator. Hz, kHz, MHz and GHz enter H times 2π; rad/ns enters as"
                      + " it is."));
  public static final Key<Double> LIMIT =
      add(
          Key.of("limit", "Limit", ValueType.FREQUENCY_OR_ZERO, CONTROL)
              .example("100 MHz")
              .help("The amplitude stays between minus and plus this."));
  public static final Key<Double> MIN =
      add(
          Key.of("min", "Min", ValueType.SIGNED_FREQUENCY, CONTROL)
              .example("0 MHz")
              .help("The lowest amplitude. Equal min and max freeze the control."));
  public static final Key<Double> MAX =
      add(
          Key.of("max", "Max", ValueType.SIGNED_FREQUENCY, CONTROL)
              .example("100 MHz")
              .help("The highest amplitude. Equal min and max freeze the control."));
  public static final Key<String> UNIT =
      add(
          Key.of("unit", "Unit", ValueType.text(Layout.TEXT).readBy(ControlRules::unit), CONTROL)
              .example("Phi0")
              .help("The label of a control that is a plain number. With rad it needs no limits."));
  public static final Key<Double> IDLE =
      add(
          Key.of("idle", "Idle", ValueType.SIGNED_FREQUENCY, CONTROL)
              .ifAbsent("zero")
              .help("The amplitude before and after the pulse. A ramp rises from it.")
              .onRequest("Give it an idle value", "Idle at zero", "0 MHz"));
  public static final Key<String> SLEW =
      add(
          Key.of("slew", "Slew rate", ValueType.text(Layout.TEXT), CONTROL)
              .example("40 MHz / 1 us")
              .help("The steepest slope of the waveform, from idle and back included.")
              .onRequest("Limit its slope", "Drop the limit on its slope", "10 MHz / 1 ns"));
  public static final Key<Boolean> CONSTANT =
      add(
          Key.of("constant", "One value for the whole pulse", ValueType.FLAG, CONTROL)
              .help("The amplitude is a single number to be chosen, such as a detuning.")
              .onRequest("Keep it constant", "Let it vary", "true"));
  public static final Key<Double> FREQUENCY =
      add(
          Key.of("frequency", "Carrier", ValueType.SIGNED_FREQUENCY, DRIFT, CONTROL)
              .ifAbsent("none")
              .help("The term is multiplied by cos(2π · this · t + phase).")
              .onRequest("Add a carrier", "Drop the carrier", "200 MHz"));
  public static final Key<Double> PHASE =
      add(
          Key.of("phase", "Phase", ValueType.ANGLE, DRIFT, CONTROL)
              .byDefault("0 deg")
              .help("The phase of the carrier, in deg or rad."));
  public static final Key<String> ENVELOPE =
      add(
          Key.of(
                  "envelope",
                  "Envelope",
                  ValueType.numbers(Layout.NUMBER_LIST, Measure.PLAIN, Scale.LOGARITHMIC),
                  DRIFT,
                  CONTROL)
              .example("0, 1, 0")
              .help(
                  "Multiplies the term: numbers evenly spaced over the pulse, joined by straight"
                      + " lines.")
              .onRequest("Add an envelope", "Drop the envelope", "[0, 1, 0]"));
  public static final Key<String> CONTROLS =
      add(
          Key.of("controls", "I and Q", ValueType.text(Layout.TEXT_LIST), PAIR)
              .example("x, y")
              .help("Two controls. x, y pairs x1 with y1, x2 with y2, …"));
  public static final Key<Double> PAIR_LIMIT =
      add(
          Key.of("limit", "Limit", ValueType.FREQUENCY, PAIR)
              .example("100 MHz")
              .help("The largest magnitude √(I² + Q²) of the pair."));
  public static final Key<String> LINE_CONTROLS =
      add(
          Key.of("controls", "Controls", ValueType.text(Layout.TEXT_LIST), Section.LINE)
              .example("x, y")
              .help("The controls that pass through the line. x covers x1, x2, …"));
  public static final Key<String> RESPONSE =
      add(
          Key.of("response", "Step response", ValueType.text(Layout.TEXT), Section.LINE)
              .example("1 - exp(-t / 0.5 ns)")
              .help("What arrives after the waveform has stepped from 0 to 1, as a formula in t."));
  public static final Key<Double> RESPONSE_STEP =
      add(
          Key.of("step", "Step", ValueType.TIME, Section.LINE)
              .example("0.1 ns")
              .help("The time between the samples of a measured response."));
  public static final Key<String> RESPONSE_SAMPLES =
      add(
          Key.of("samples", "Samples", ValueType.text(Layout.NUMBER_LIST), Section.LINE)
              .example("0, 0.6, 0.9, 1")
              .help("A measured step response, joined by straight lines. The last value holds."));
  public static final Key<Boolean> IQ =
      add(
          Key.of("iq", "I and Q pass as one complex signal", ValueType.FLAG, Section.LINE)
              .help("For two controls x and y: x + iy passes, and the response may be complex."));
  public static final Key<Double> TIME =
      add(
          Key.of("time", "1 / rate", ValueType.TIME, DECOHERENCE)
              .example("30 µs")
              .help("The inverse of the jump's rate."));
  public static final Key<Boolean> LOST =
      add(
          Key.of("lost", "Lost from the model", ValueType.FLAG, DECOHERENCE)
              .help("What jumps leaves the model, so the trace falls."));
  public static final Key<String> SIGMA =
      add(
          Key.of(
                  "sigma",
                  "Spread σ",
                  ValueType.numbers(Layout.NUMBER, Measure.ERROR, Scale.LOGARITHMIC),
                  UNCERTAINTY,
                  NOISE)
              .example("2 MHz")
              .help("The standard deviation of the error: a frequency, or % for an amplitude."));
  public static final Key<Uncertainty.Distribution> DISTRIBUTION =
      add(
          Key.of(
                  "distribution",
                  "Drawn from",
                  ValueType.oneOf(Uncertainty.Distribution.values()),
                  UNCERTAINTY)
              .byDefault("normal")
              .help("How ε is distributed. Both distributions have the variance σ².")
              .choice("normal", "Gaussian")
              .choice("uniform", "Flat over ±√3 σ"));
  public static final Key<Double> WEIGHT =
      add(
          Key.of("weight", "Weight", ValueType.WEIGHT, UNCERTAINTY)
              .byDefault("1")
              .help("Multiplies the weight of a Taylor term once for each power of ε.")
              .onRequest("Give it a weight", "Drop its weight", "1"));
  public static final Key<String> SPECTRUM =
      add(
          Key.of("spectrum", "Spectrum", ValueType.text(Layout.TEXT), NOISE)
              .example("1/f")
              .help("1/f: power in proportion to 1/f within the band.")
              .choice("1/f", "Flicker noise"));
  public static final Key<String> BAND =
      add(
          Key.of(
                  "band",
                  "Band",
                  ValueType.numbers(Layout.NUMBER_LIST, Measure.FREQUENCY, Scale.LOGARITHMIC),
                  NOISE)
              .example("10 kHz, 200 MHz")
              .help("The lowest and the highest frequency of the noise."));
  public static final Key<Double> CORRELATION_TIME =
      add(
          Key.of("correlation_time", "Correlation", ValueType.TIME, NOISE)
              .example("5 ns")
              .help("The correlation time: the noise's correlation falls as exp(−|τ| / this)."));
  public static final Key<String> FREQUENCIES =
      add(
          Key.of(
                  "frequencies",
                  "Frequencies",
                  ValueType.numbers(Layout.NUMBER_LIST, Measure.FREQUENCY, Scale.LOGARITHMIC),
                  NOISE)
              .example("1 kHz, 1 MHz")
              .help("The rising frequencies of a measured spectrum. It is zero outside them."));
  public static final Key<String> DENSITIES =
      add(
          Key.of(
                  "densities",
                  "Densities",
                  ValueType.numbers(Layout.NUMBER_LIST, Measure.PLAIN, Scale.FIXED),
                  NOISE)
              .example("100, 0.1")
              .help(
                  "The one-sided power density at each frequency, in any unit: σ gives the size."));
  public static final Key<String> INITIAL =
      add(
          Key.of("initial", "From", ValueType.notation(Layout.STATE), TARGET)
              .byDefault("0")
              .help("The initial state. " + STATE_HELP));
  public static final Key<String> INITIAL_DENSITY =
      add(
          Key.of("initial_density", "Mixed start", ValueType.notation(Layout.TEXT), TARGET)
              .example("1 + 0.5 Z[1]")
              .help(
                  "In place of the initial state: a positive operator, which is scaled to trace 1."
                      + " Sites that it does not name are fully mixed."));
  public static final Key<String> STATE =
      add(
          Key.of("state", "To", ValueType.notation(Layout.STATE), TARGET)
              .example("ghz")
              .help("The wanted state. " + STATE_HELP));
  public static final Key<String> OBSERVABLE =
      add(
          Key.of("observable", "Observable", ValueType.notation(Layout.TEXT), TARGET)
              .example("Z[2]")
              .help("A Hermitian operator whose expectation value is to be made large."));
  public static final Key<String> BASIS =
      add(
          Key.of("basis", "Basis", ValueType.notation(Layout.TEXT_LIST), TARGET)
              .ifAbsent("levels 0 and 1")
              .help("The orthonormal states that the pulse acts on." + LIST_HELP));
  public static final Key<String> GATE =
      add(
          Key.of("gate", "Gate", ValueType.notation(Layout.TEXT), TARGET)
              .example("cnot")
              .help(
                  "A gate on all sites (toffoli), placed with controls first (cnot[3,1]), or"
                      + " several in time order (h[1]; cnot[1,2]). Rotations take an angle: rx(pi/2)."));
  public static final Key<String> GATE_MATRIX =
      add(
          Key.of("matrix", "Matrix", ValueType.notation(Layout.MATRIX), TARGET)
              .example("[[0, 1], [1, 0]]")
              .help(
                  "A unitary on the basis, or else on levels 0 and 1 of every site, row by row."));
  public static final Key<String> BECOMES =
      add(
          Key.of("becomes", "Becomes", ValueType.notation(Layout.TEXT_LIST), TARGET)
              .example("10, 01")
              .help(
                  "What each state of the basis should become, relative phases included."
                      + LIST_HELP));
  public static final Key<Boolean> DRESSED =
      add(
          Key.of("dressed", "Dressed states", ValueType.FLAG, TARGET)
              .help(
                  "Each product of levels means the eigenstate of the constant drift that holds"
                      + " most of it, as a lab prepares and measures it."));
  public static final Key<FreePhases.Kind> FREE_PHASES =
      add(
          Key.of("free_phases", "Free phases", ValueType.oneOf(FreePhases.Kind.values()), TARGET)
              .ifAbsent("none")
              .help("Phases by which the result may differ at no cost.")
              .choice("", "None")
              .choice("z", "A frame change on each site")
              .choice("all", "A phase on each state of the basis"));
  public static final Key<Double> DURATION =
      add(
          Key.of("duration", "Duration", ValueType.TIME.readBy(PulseRules::duration), PULSE)
              .example("40 ns")
              .help("The length of the pulse, in ps, ns, µs, ms or s."));
  public static final Key<Double> STEP =
      add(
          Key.of("step", "Step", ValueType.TIME, PULSE)
              .example("0.5 ns")
              .help("The length of a slice. Typing here replaces the slice count."));
  public static final Key<Integer> SLICES =
      add(
          Key.of(
                  "slices",
                  "Slices",
                  ValueType.count(1, Limits.SLICES).readBy(PulseRules::slices),
                  PULSE)
              .example("80")
              .help("The number of slices. Typing here replaces the step."));
  public static final Key<Double> RATE =
      add(
          Key.of("rate", "Sample rate", ValueType.RATE, PULSE)
              .example("2.4 GS/s")
              .help("In place of the step. The duration is rounded to whole samples.")
              .onRequest("Give a sample rate", "Drop the sample rate", "2.4 GS/s"));
  public static final Key<Double> SETTLE =
      add(
          Key.of("settle", "Settling", ValueType.TIME_OR_ZERO, PULSE)
              .ifAbsent("none")
              .help(
                  "A time after the pulse in which the lines ring down. The target is judged at its end.")
              .onRequest("Add a settling time", "Drop the settling time", "2 ns"));
  public static final Key<Double> BANDWIDTH =
      add(
          Key.of("bandwidth", "Bandwidth", ValueType.FREQUENCY, PULSE)
              .ifAbsent("no limit")
              .help("99 % of each control's energy lies below this frequency."));
  public static final Key<Double> RAMP =
      add(
          Key.of("ramp", "Ramp", ValueType.TIME_OR_ZERO, PULSE)
              .ifAbsent("none")
              .help("The limits rise and fall as sin² over this time, such as 4 ns."));
  public static final Key<Double> POWER_PENALTY =
      add(
          Key.of("power_penalty", "Power cost", ValueType.WEIGHT, PULSE)
              .byDefault("0")
              .help("The search pays this times the mean of (amplitude / limit)². Try 0.001."));
  public static final Key<Integer> ORDER =
      add(
          Key.of(
                  "order",
                  "Order",
                  ValueType.count(0, Limits.ORDER).readBy(SettingsRules::order),
                  OPTIMIZE)
              .byDefault("1")
              .help("The Taylor order up to which the pulse resists the uncertainties.")
              .choice("0", "Not robust")
              .choice("1", "Robust to first order")
              .choice("2", "Robust to second order")
              .choice("3", "Robust to third order"));
  public static final Key<List<Double>> WEIGHTS =
      add(
          Key.of("weights", "Weights", ValueType.WEIGHT.dragged(Scale.LOGARITHMIC).list(), OPTIMIZE)
              .ifAbsent("1 for each order")
              .help("One weight for each order, such as 1, 0.5."));
  public static final Key<Settings.Objective> OBJECTIVE =
      add(
          Key.of("objective", "Objective", ValueType.oneOf(Settings.Objective.values()), OPTIMIZE)
              .byDefault("sensitivity")
              .help("What the run maximises.")
              .choice("sensitivity", "Fidelity less the size of the Taylor terms")
              .choice("average", "Mean fidelity, from its Taylor series")
              .choice("sampled", "Mean fidelity over sampled errors"));
  public static final Key<Settings.Method> METHOD =
      add(
          Key.of("method", "Method", ValueType.oneOf(Settings.Method.values()), OPTIMIZE)
              .byDefault("auto")
              .help("How the pulse is searched for.")
              .choice("auto", "The fastest way to the best pulse")
              .choice("st-grape", "Suzuki–Trotter GRAPE, as published")
              .choice("grape", "GRAPE on an ODE solver; slow"));
  public static final Key<Settings.GateStates> GATE_STATES =
      add(
          Key.of(
                  "gate_states",
                  "Gate states",
                  ValueType.oneOf(Settings.GateStates.values()),
                  OPTIMIZE)
              .ifAbsent("by size")
              .help(
                  "The states that the objective follows for a gate: all up to 4 qubits, else d+1.")
              .choice("all", "The d² matrix units")
              .choice("d+1", "The basis states and one superposition")
              .choice("three", "Three density matrices"));
  public static final Key<List<Double>> STATE_WEIGHTS =
      add(
          Key.of(
                  "state_weights",
                  "State weights",
                  ValueType.WEIGHT.dragged(Scale.LOGARITHMIC).list(),
                  OPTIMIZE)
              .ifAbsent("equal")
              .help("One weight for each state of d+1 or three."));
  public static final Key<Integer> SAMPLES =
      add(
          Key.of("samples", "Samples", ValueType.count(2, Limits.SAMPLES), OPTIMIZE)
              .ifAbsent("automatic")
              .help("How many errors the sampled objective averages over."));
  public static final Key<Long> SEED =
      add(
          Key.of(
                  "seed",
                  "Seed",
                  ValueType.count(0, Integer.MAX_VALUE)
                      .readBy(text -> Numbers.parseWhole(text, Long.MIN_VALUE, Long.MAX_VALUE)),
                  OPTIMIZE)
              .byDefault("1")
              .help("Chooses the random guess."));
  public static final Key<Integer> STARTS =
      add(
          Key.of("starts", "Starts", ValueType.count(1, Limits.STARTS), OPTIMIZE)
              .ifAbsent("automatic")
              .help("Tries this many guesses and keeps the best pulse."));
  public static final Key<Double> GUESS_SIZE =
      add(
          Key.of(
                  "guess_size",
                  "Guess size",
                  ValueType.shareOfOne("Must be from 0 to 1, or from 0 % to 100 %, but is"),
                  OPTIMIZE)
              .ifAbsent("automatic")
              .help("The part of each control's range that the random guess spans."));
  public static final Key<Double> GOAL =
      add(
          Key.of("goal", "Goal", ValueType.FIDELITY, OPTIMIZE)
              .ifAbsent("none")
              .help("Stops once the exact objective reaches this, such as 0.999."));
  public static final Key<Integer> MAX_ITERATIONS =
      add(
          Key.of("max_iterations", "Iterations", ValueType.count(0, Integer.MAX_VALUE), OPTIMIZE)
              .ifAbsent("no limit")
              .help("Stops after this many iterations."));
  public static final Key<Double> TIME_LIMIT =
      add(
          Key.of("time_limit", "Time limit", ValueType.SECONDS, OPTIMIZE)
              .ifAbsent("none")
              .help("Stops after this time, such as 60 s."));
  public static final Key<String> TERM =
      add(
          Key.of("term", "Term", ValueType.text(Layout.TEXT_OR_LIST), Section.TERM_WEIGHT)
              .example("eps1^2 eps2")
              .help("A Taylor term, as a product of uncertainties."));
  public static final Key<Double> TERM_WEIGHT =
      add(
          Key.of("weight", "Weight", ValueType.WEIGHT, Section.TERM_WEIGHT)
              .byDefault("1")
              .help("Replaces the weight that this term would have."));

  private Keys() {}

  static List<Key<?>> of(Section section) {
    return Collections.unmodifiableList(BY_SECTION.getOrDefault(section, List.of()));
  }

  private static <T> Key<T> add(Key<T> key) {
    key.sections()
        .forEach(section -> BY_SECTION.computeIfAbsent(section, any -> new ArrayList<>()).add(key));
    return key;
  }
}
