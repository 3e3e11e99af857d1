package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.waveform.Channel;
import org.pulsewright.model.Control;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Problem;
import org.pulsewright.model.VaryingDrift;

/**
 * Finds the phase shift of each channel's frame that carries the free phases into the next play.
 *
 * <p>A drive must follow the phase of the transition with which it is resonant. That is its own
 * site's, or a coupled site's as in cross resonance, or a combination as for a sideband. A pulse
 * does not say which, so the choices are compared by the exact dynamics of a {@link SecondPlay}.
 */
final class FrameShifts {
  /** Fidelities this close are equal but for round-off. */
  private static final double EQUAL = 1e-9;

  private final Problem problem;
  private final List<Channel> channels;
  private final List<Double> phases;
  private final SecondPlay play;
  private final Map<List<Double>, Double> fidelities = new HashMap<>();
  private final double first;
  private List<Double> best;

  /** Takes θ by site. */
  FrameShifts(Problem problem, List<Channel> channels, List<Double> phases, SecondPlay play) {
    this.problem = problem;
    this.channels = channels;
    this.phases = phases;
    this.play = play;
    first = play.firstFidelity();
    List<Double> own = channels.stream().map(this::ownShift).toList();
    best = own;
    // A drift that conserves ΣN lets all drives follow one phase with no approximation.
    Stream.concat(phases.stream(), play.commonPhase().stream().boxed())
        .forEach(phase -> offer(channels.stream().map(each -> shift(each, phase)).toList()));
    for (int n = 0; n < channels.size(); n++) {
      for (int site : coupledSites(channels.get(n))) {
        offer(with(n, shift(channels.get(n), phases.get(site))));
      }
    }
    // Where it makes no difference, a drive follows its own site, so that other gates can use it.
    for (int n = 0; n < channels.size(); n++) {
      List<Double> simpler = with(n, own.get(n));
      if (mismatch(simpler) <= mismatch(best) + EQUAL) {
        best = simpler;
      }
    }
  }

  /** In rad, by channel, for an imaginary part along +Y. It is 0 for a channel that is no drive. */
  List<Double> shifts() {
    return best;
  }

  double firstFidelity() {
    return first;
  }

  double secondFidelity() {
    return fidelity(best);
  }

  private void offer(List<Double> shifts) {
    if (mismatch(best) > EQUAL && mismatch(shifts) < mismatch(best) - EQUAL) {
      best = shifts;
    }
  }

  private double mismatch(List<Double> shifts) {
    return Math.abs(fidelity(shifts) - first);
  }

  private double fidelity(List<Double> shifts) {
    return fidelities.computeIfAbsent(shifts, each -> play.fidelity(channels, each));
  }

  private List<Double> with(int channel, double shift) {
    List<Double> shifts = new ArrayList<>(best);
    shifts.set(channel, shift);
    return List.copyOf(shifts);
  }

  private double ownShift(Channel channel) {
    return channel.isDrive() ? shift(channel, phases.get(channel.sites().get(0))) : 0;
  }

  private static double shift(Channel channel, double phase) {
    return channel.isDrive() ? channel.transition().order() * phase : 0;
  }

  /** The channel's sites, and those that share a term of the Hamiltonian with one of them. */
  private List<Integer> coupledSites(Channel channel) {
    Stream<Operator> operators =
        Stream.of(
                Stream.of(problem.drift()),
                problem.varyingDrifts().stream().map(VaryingDrift::operator),
                problem.controls().stream().map(Control::operator))
            .flatMap(each -> each);
    return operators
        .flatMap(operator -> operator.terms().stream())
        .map(Operator.Term::sites)
        .filter(sites -> !Collections.disjoint(sites, channel.sites()))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
