package org.pulsewright.ui.editor.forms;

import java.util.List;
import java.util.Optional;

/**
 * Something that a line does to a signal, as a factor on its step response. Its formulas are
 * written with the usual names of its parameters.
 *
 * @param settle how long it rings on; empty where no wait would help
 * @param response of a control on its own
 * @param pairResponse of x + iy, where that differs
 */
public record LineEffect(
    String id,
    String title,
    String response,
    Optional<String> pairResponse,
    String settle,
    List<Parameter> parameters) {

  /** Stands for the bandwidth of the electronics in a parameter's start. */
  static final String BANDWIDTH = "B";

  /**
   * A number of an effect.
   *
   * @param start a formula in {@link #BANDWIDTH} and the duration T
   */
  public record Parameter(String name, String start, String meaning) {}

  public static final LineEffect LOW_PASS =
      new LineEffect(
          "low-pass",
          "Low-pass",
          "1 - exp(-2 * pi * cutoff * t)",
          Optional.empty(),
          "1 / cutoff",
          List.of(new Parameter("cutoff", "B", "The line's -3 dB frequency")));

  /** Unlike the others, this multiplies a delayed copy of the response, which is added to it. */
  static final LineEffect REFLECTION =
      new LineEffect(
          "reflection",
          "Reflection",
          "echo * (1 + sign(t - echo_delay)) / 2",
          Optional.empty(),
          "echo_delay",
          List.of(
              new Parameter("echo", "0.05", "The share of the signal that arrives a second time"),
              new Parameter("echo_delay", "0.6 / B", "The round trip of the reflection")));

  static final List<LineEffect> ALL =
      List.of(
          new LineEffect(
              "rise-time",
              "Rise time",
              "(1 + erf(1.8124 * (t / rise_time - 1.25))) / 2",
              Optional.empty(),
              "2.5 * rise_time",
              List.of(
                  new Parameter("rise_time", "0.3 / B", "Of a Gaussian edge, from 10 % to 90 %"))),
          LOW_PASS,
          new LineEffect(
              "tail",
              "Settling tail",
              "1 + tail * exp(-t / tail_time)",
              Optional.empty(),
              "2 * tail_time",
              List.of(
                  new Parameter("tail", "-0.03", "How far a step overshoots at first"),
                  new Parameter(
                      "tail_time", "T / 10", "The time in which the tail decays by 1/e"))),
          new LineEffect(
              "bias-tee",
              "Bias tee",
              "exp(-t / droop_time)",
              Optional.empty(),
              "",
              List.of(
                  new Parameter(
                      "droop_time", "100 * T", "The RC time in which a step droops by 1/e"))),
          REFLECTION,
          new LineEffect(
              "resonator",
              "Resonator, with its Q and detuning",
              "1 - exp(-pi * f_res / Q * t)",
              Optional.of(
                  "(1 - exp(-pi * (f_res / Q - 2j * res_detuning) * t)) / (1 - 2j * Q * res_detuning / f_res)"),
              "2 * Q / f_res",
              List.of(
                  new Parameter("f_res", "20 * B", "The resonator's frequency"),
                  new Parameter("Q", "20", "The resonator's loaded quality factor"),
                  new Parameter(
                      "res_detuning", "B / 30", "The resonator's frequency less the carrier's"))));
}
