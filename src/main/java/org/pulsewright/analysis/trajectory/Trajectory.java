package org.pulsewright.analysis.trajectory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.model.Target;
import org.pulsewright.numerics.linalg.Matrix;

/**
 * The exact path of one input state through a pulse, at one value of the uncertainties and without
 * noise. A state is given as kets K, with ρ = K K†: one column if it is pure.
 */
public final class Trajectory {
  /** Above this dimension a density matrix at every frame takes too long to look at. */
  static final int LARGEST_DENSITY = 256;

  /** Above this dimension a fan leaves decoherence out, so that it runs on kets. */
  private static final int LARGEST_OPEN_FAN = 4;

  private final Sites sites;
  private final double[] times;
  private final BlochVector[][] paths;
  private final Matrix[][] siteDensities;
  private final double[][] diagonals;
  private final boolean omitsDecoherence;
  private final boolean detailed;
  private final @Nullable Matrix observable;
  private final double[] expectations;

  /** A path that is not {@code detailed} keeps only levels 0 and 1 of each site's density. */
  private Trajectory(FrameTimes frames, boolean omitsDecoherence, boolean detailed) {
    this.sites = frames.problem().sites();
    this.times = frames.times();
    this.paths = new BlochVector[sites.count()][times.length];
    this.siteDensities = new Matrix[sites.count()][times.length];
    this.diagonals = new double[times.length][sites.dimension()];
    this.omitsDecoherence = omitsDecoherence;
    this.detailed = detailed;
    this.observable =
        detailed
                && sites.dimension() <= LARGEST_DENSITY
                && frames.problem().target() instanceof Target.Expectation target
                && !target.ofState()
            ? target.observable()
            : null;
    this.expectations = new double[times.length];
  }

  /**
   * Follows a state, with decoherence unless the system is too large for that.
   *
   * @param point the ε of each uncertainty
   */
  public static Trajectory of(
      Problem problem, Pulse pulse, Matrix ket, double[] point, ExecutionContext execution) {
    return follow(FrameTimes.of(problem, pulse), ket, point, true, execution);
  }

  /** Follows a state under each of some sampled errors, which are the same for every pulse. */
  public static List<Trajectory> fan(
      Problem problem, Pulse pulse, Matrix ket, int size, ExecutionContext execution) {
    if (problem.uncertainties().isEmpty()) {
      return List.of();
    }
    FrameTimes frames = FrameTimes.of(problem, pulse);
    double[][] points = Sampling.points(frames.problem(), Sampling.Draw.of(size));
    Trajectory[] fan = new Trajectory[size];
    ExecutionContext alone = execution.quiet().withThreads(1);
    execution.forEach(size, i -> fan[i] = follow(frames, ket, points[i], false, alone));
    return List.of(fan);
  }

  /** The root-mean-square distance of a fan's Bloch vectors from this path's. */
  public double spread(List<Trajectory> fan, int site, int frame) {
    double sum = 0;
    for (Trajectory other : fan) {
      sum += Math.pow(other.paths[site][frame].distanceTo(paths[site][frame]), 2);
    }
    return Math.sqrt(sum / Math.max(1, fan.size()));
  }

  /** Whether the problem has decoherence that this path leaves out. */
  public boolean omitsDecoherence() {
    return omitsDecoherence;
  }

  public int frames() {
    return times.length;
  }

  /** The time of each frame, in ns. */
  public double[] times() {
    return times.clone();
  }

  /** The frame nearest to a time. */
  public int frameAt(double time) {
    if (time >= times[times.length - 1]) {
      return times.length - 1;
    }
    return (int) Math.max(0, Math.min(times.length - 1, Math.round(time / times[1])));
  }

  /** A site's Bloch vector at each frame. */
  public List<BlochVector> path(int site) {
    return List.of(paths[site]);
  }

  /** The density matrix of a site at a frame. */
  public Matrix density(int site, int frame) {
    return siteDensities[site][frame];
  }

  /** At each frame, the population of the product state of an index. */
  public double[] population(int index) {
    return Stream.of(diagonals).mapToDouble(diagonal -> diagonal[index]).toArray();
  }

  /** At each frame, the population of a level of a site. */
  public double[] population(int site, int level) {
    return Stream.of(siteDensities[site]).mapToDouble(rho -> rho.re(level, level)).toArray();
  }

  /** At each frame, the population of the states that have a site above level 1. */
  public double[] leakage() {
    int[] above =
        IntStream.range(0, sites.dimension())
            .filter(
                i -> sites.all().stream().anyMatch(site -> PartialTrace.level(sites, site, i) > 1))
            .toArray();
    return Stream.of(diagonals)
        .mapToDouble(diagonal -> IntStream.of(above).mapToDouble(i -> diagonal[i]).sum())
        .toArray();
  }

  /** At each frame, 1 − tr ρ: what has left the model. */
  public double[] lost() {
    return Stream.of(diagonals)
        .mapToDouble(diagonal -> 1 - Arrays.stream(diagonal).sum())
        .toArray();
  }

  /** At each frame ⟨O⟩, where the target is an observable O. */
  public Optional<double[]> expectation() {
    return observable == null ? Optional.empty() : Optional.of(expectations.clone());
  }

  private static Trajectory follow(
      FrameTimes frames,
      Matrix kets,
      double[] point,
      boolean detailed,
      ExecutionContext execution) {
    Problem problem = frames.problem();
    boolean open =
        problem.mixesStates()
            && problem.sites().dimension() <= (detailed ? LARGEST_DENSITY : LARGEST_OPEN_FAN);
    Trajectory trajectory = new Trajectory(frames, problem.mixesStates() && !open, detailed);
    if (open) {
      Evolution.Observer recorder =
          (boundary, blocks) -> {
            if (frames.isFrame(boundary)) {
              trajectory.recordDensity(frames.at(boundary), blocks.get(0));
            }
          };
      Evolution.observe(
          problem, frames.pulse(), kets.times(kets.dagger()), point, 0, execution, recorder);
    } else {
      Evolution.KetObserver recorder =
          (boundary, now) -> {
            if (frames.isFrame(boundary)) {
              trajectory.recordKets(frames.at(boundary), now);
            }
          };
      Evolution.observeKets(problem, frames.pulse(), kets, point, execution, recorder);
    }
    return trajectory;
  }

  private void recordDensity(int frame, Matrix rho) {
    Arrays.setAll(diagonals[frame], i -> rho.re(i, i));
    recordSites(frame, site -> PartialTrace.ofDensity(rho, sites, site, kept(site)));
    if (observable != null) {
      expectations[frame] = overlap(observable, rho);
    }
  }

  private void recordKets(int frame, Matrix kets) {
    for (int i = 0; i < kets.rows(); i++) {
      for (int ket = 0; ket < kets.columns(); ket++) {
        diagonals[frame][i] +=
            kets.re(i, ket) * kets.re(i, ket) + kets.im(i, ket) * kets.im(i, ket);
      }
    }
    recordSites(frame, site -> PartialTrace.ofKets(kets, sites, site, kept(site)));
    if (observable != null) {
      expectations[frame] = overlap(kets, observable.times(kets));
    }
  }

  private void recordSites(int frame, IntFunction<Matrix> density) {
    for (int site = 0; site < sites.count(); site++) {
      siteDensities[site][frame] = density.apply(site);
      paths[site][frame] = BlochVector.of(siteDensities[site][frame]);
    }
  }

  private int kept(int site) {
    return detailed ? sites.levels(site) : 2;
  }

  /** Re tr(A† B). */
  private static double overlap(Matrix a, Matrix b) {
    double[] left = a.toArray();
    double[] right = b.toArray();
    return IntStream.range(0, left.length).mapToDouble(i -> left[i] * right[i]).sum();
  }
}
