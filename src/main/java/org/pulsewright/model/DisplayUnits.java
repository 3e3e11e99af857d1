package org.pulsewright.model;

/** The units in which a problem's times and control amplitudes read best. */
public record DisplayUnits(Unit time, Unit amplitude) {
  /**
   * A 1200 ns axis reads better than a 1.2 µs one, so a unit is used from this value on, not from
   * 1.
   */
  private static final double SMALLEST_SHOWN = 2;

  public static DisplayUnits of(Problem problem) {
    double limit =
        problem.controls().stream()
            .filter(control -> !control.isPlain())
            .mapToDouble(Control::limit)
            .max()
            .orElse(0);
    return new DisplayUnits(
        Unit.suiting(Unit.Kind.TIME, problem.grid().duration() / SMALLEST_SHOWN),
        Unit.suiting(Unit.Kind.FREQUENCY, limit / SMALLEST_SHOWN));
  }

  /** The unit of one control's amplitudes. A plain control's {@link #symbol} is only a label. */
  public Unit amplitude(Control control) {
    return control.isPlain() ? Unit.ONE : amplitude;
  }

  /** What stands after a control's amplitudes. It may be empty. */
  public String symbol(Control control) {
    return control.plainUnit().orElse(amplitude.symbol());
  }

  /** An amplitude for display: "30 MHz" or "0.12 Phi0". */
  public String format(Control control, double internal) {
    return (amplitude(control).format(internal) + " " + control.plainUnit().orElse("")).strip();
  }

  /** The unit for an uncertainty's ε, over a range of a few σ. */
  public static Unit of(Uncertainty uncertainty) {
    return Unit.suiting(Unit.Kind.of(uncertainty), 2 * uncertainty.sigma());
  }
}
