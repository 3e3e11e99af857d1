package org.pulsewright.dynamics;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.pulsewright.dynamics.robustness.RobustnessModel;
import org.pulsewright.dynamics.robustness.TaylorWeights;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;

/** Small problems that between them reach every kind of factor. */
public final class Models {
  private static final String BASE =
      "pulse.duration=4.5 ns & pulse.step=0.5 ns & decoherence.t1=200 ns & decoherence.t2=150 ns &"
          + " uncertainty.sigma=9 MHz";

  private Models() {}

  public static Problem named(String name) {
    ProblemSpec base = Specs.change(Specs.PAIR, BASE);
    Table gain =
        Table.of(Section.UNCERTAINTY)
            .with(Keys.NAME, "gain")
            .with(Keys.SCALES, "x")
            .with(Keys.SIGMA, "10 %");
    Table coupling =
        Table.of(Section.UNCERTAINTY)
            .with(Keys.NAME, "g")
            .with(Keys.OPERATOR, "X[1] X[2]")
            .with(Keys.SIGMA, "7 MHz");
    Table flicker =
        Table.of(Section.NOISE)
            .with(Keys.NAME, "flicker")
            .with(Keys.OPERATOR, "Z[1]")
            .with(Keys.SIGMA, "9 MHz")
            .with(Keys.SPECTRUM, "1/f")
            .with(Keys.BAND, "[1 MHz, 300 MHz]");
    Table jitter =
        Table.of(Section.NOISE)
            .with(Keys.NAME, "jitter")
            .with(Keys.SCALES, "x")
            .with(Keys.SIGMA, "10 %")
            .with(Keys.CORRELATION_TIME, "2 ns");
    String state = "target.gate= & target.state=ghz & target.initial=r";
    ProblemSpec spec =
        switch (name) {
          case "gate" -> Specs.change(base.add(coupling), "optimize.order=2");
          case "halves" ->
              Specs.change(
                  base,
                  "system.sites=3 & target.gate=qft & pulse.duration=20.5 ns & uncertainty.sigma=2"
                      + " MHz & optimize.order=2");
          case "d+1" -> Specs.change(base, "optimize.gate_states=d+1");
          case "three" -> Specs.change(base, "optimize.gate_states=three");
          case "average" -> Specs.change(base.add(gain), "optimize.objective=average");
          case "chain" -> Specs.change(base.add(coupling), "system.sites=5 & " + state);
          case "levels" -> Specs.change(base.add(gain), "system.levels=[3, 2] & optimize.order=2");
          case "stiff" ->
              Specs.change(
                  base, "drift.strength=9 GHz & decoherence.t1=0.3 ns & decoherence.t2=0.2 ns");
          case "coupler" ->
              Specs.change(base.add(control("Y[1] Z[3]")).add(gain), "system.sites=3 & " + state)
                  .add(
                      Table.of(Section.DECOHERENCE)
                          .with(Keys.OPERATOR, "a[1] + a[3]")
                          .with(Keys.TIME, "90 ns"));
          case "wide" ->
              Specs.change(
                  base.add(control("X[1] Y[2] N[3]")),
                  "system.sites=3 & system.levels=[3, 2, 3] & " + state);
          case "dense" ->
              Specs.change(
                  base.add(control("(X[1] + Z[1]) (X[2] + Z[2]) (Y[3] + Z[3]) X[4] X[5]")),
                  "system.sites=5 & pulse.duration=0.6 ns & pulse.step=0.2 ns & " + state);
          case "carrier" ->
              Specs.change(base.add(gain), "control.frequency=300 MHz & control.phase=20 deg")
                  .add(
                      Table.of(Section.DRIFT)
                          .with(Keys.OPERATOR, "Z[1] X[2]")
                          .with(Keys.STRENGTH, "20 MHz")
                          .with(Keys.ENVELOPE, "[0, 1, -0.4, 0.2, 0]"));
          case "lost" ->
              Specs.change(base, "system.levels=[3, 2]")
                  .add(
                      Table.of(Section.DECOHERENCE)
                          .with(Keys.OPERATOR, "|1><2|[1]")
                          .with(Keys.TIME, "20 ns")
                          .with(Keys.LOST, "true"));
          case "encode" ->
              Specs.change(base, "system.levels=[9, 2] & target.gate=")
                  .with(Keys.BASIS, "[\"0,0\", \"0,1\"]")
                  .with(Keys.BECOMES, "[\"|0,0> + |4,0>\", \"2,0\"]");
          case "phases" ->
              Specs.change(
                  base.add(gain),
                  "system.levels=[3, 2] & target.free_phases=z & optimize.objective=average");
          case "all phases" ->
              Specs.change(base, "target.free_phases=all & optimize.gate_states=d+1");
          case "state phases" -> Specs.change(base, state + " & target.free_phases=z");
          case "mixed" ->
              Specs.change(
                  base.add(gain).add(flicker),
                  "target.gate= & target.initial_density=1 + 0.6 Z[1] & target.observable=N[2] +"
                      + " 0.4 Y[1] X[2] & optimize.order=2");
          case "noise" -> Specs.change(base.add(flicker).add(jitter), "system.levels=[3, 2]");
          case "qubit state" ->
              Specs.change(
                  base.add(gain).add(coupling).add(flicker).add(jitter),
                  "system.sites=6 & " + state);
          case "spectator" ->
              Specs.change(
                  base.add(coupling).add(flicker),
                  "system.sites=3 & system.levels=[2, 3, 2] & control.sites=[1, 3] &"
                      + " control2.sites=[1, 3] & "
                      + state);
          case "noisy gate" ->
              Specs.change(
                  base.add(gain).add(coupling).add(flicker).add(jitter),
                  "system.sites=3 & target.gate=qft");
          case "line" ->
              Specs.change(
                  base.add(gain).add(jitter),
                  "line.controls=x, y2 & line.response=1 - 0.9 * exp(-t / 0.4 ns) & pulse.settle=0.8 ns & control.idle=5 MHz");
          case "uncertain line" ->
              Specs.change(
                  base.add(gain),
                  "parameters.f=90 MHz & line.controls=x, y & line.iq=true & line.response=1 - exp(-t / 1 ns + 2j * pi * f * t)"
                      + " & pulse.settle=1.1 ns & system.levels=[3, 2] & uncertainty.operator= & uncertainty.parameter=f & "
                      + state);
          case "flux" ->
              Specs.change(
                  base.add(flicker),
                  "parameters.bias=0.05 & control3.name=flux & control3.limit=0.3 & control3.idle=0.1 & drift2.operator=N[1] &"
                      + " drift2.strength=300 MHz * sqrt(cos(pi * (flux + bias))) + x1 * flux & line.controls=flux &"
                      + " line.step=0.25 ns & line.samples=0, 0.7, 1.05, 1 & pulse.settle=0.7 ns & uncertainty.operator= &"
                      + " uncertainty.parameter=bias & uncertainty.sigma=0.03 & noise.operator= & noise.parameter=bias &"
                      + " noise.sigma=0.02 & target.free_phases=z");
          case "uncertain coupling" ->
              Specs.change(
                  base.add(gain),
                  "parameters.g=20 MHz & drift.strength=g^2 / 30 MHz & uncertainty.operator= & uncertainty.parameter=g &"
                      + " drift2.operator=Z[2] & drift2.strength=x1^2 / 50 MHz & pulse.settle=0.2 ns");
          case "timed" ->
              Specs.change(
                  base,
                  "drift.strength=(x1 + 20 MHz) * cos(2 * pi * 200 MHz * t) * sign(t - 1.3 ns)");
          default -> throw new IllegalArgumentException(name);
        };
    return spec.resolve();
  }

  public static Stream<String> names() {
    return Stream.of(
        "gate",
        "halves",
        "d+1",
        "three",
        "average",
        "chain",
        "levels",
        "stiff",
        "coupler",
        "wide",
        "dense",
        "carrier",
        "lost",
        "encode",
        "phases",
        "all phases",
        "state phases",
        "mixed",
        "noise",
        "noisy gate",
        "qubit state",
        "spectator",
        "line",
        "uncertain line",
        "flux",
        "uncertain coupling",
        "timed");
  }

  static Stream<String> splittable() {
    return names().filter(name -> !List.of("stiff", "carrier", "timed").contains(name));
  }

  private static Table control(String operator) {
    return Table.of(Section.CONTROL)
        .with(Keys.NAME, "c")
        .with(Keys.OPERATOR, operator)
        .with(Keys.LIMIT, "40 MHz");
  }

  public static double[] amplitudes(Problem problem) {
    int count = problem.controls().size() * problem.grid().slices();
    return new SplittableRandom(7).doubles(count, -0.25, 0.25).toArray();
  }

  public static RobustnessModel expansion(Problem problem) {
    return new RobustnessModel.Expansion(TaylorWeights.of(problem));
  }

  public static RobustnessModel samples(Problem problem, int count) {
    SplittableRandom random = new SplittableRandom(3);
    return new RobustnessModel.Samples(
        Stream.generate(
                () ->
                    random
                        .doubles(
                            problem.uncertainties().size()
                                + 2L * problem.noises().size() * problem.span().slices(),
                            -0.1,
                            0.1)
                        .toArray())
            .limit(count)
            .toList());
  }
}
