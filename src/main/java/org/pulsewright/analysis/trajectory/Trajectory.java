package org.pulsewright.analysis.trajectory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.sampling.Sampling;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.dynamics.objective.Evolution;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;

/** The exact path of one input state through a pulse, at one value of the errors. */
public final class Trajectory {
  /** Above this dimension a density matrix at every frame takes too long to look at. */
  static final int LARGEST_DENSITY = 256;

  /** Above this dimension a fan leaves decoherence out, so that it runs on kets. */
  private static final int LARGEST_OPEN_FAN = 4;

  private final Sites sites;
  private final double[] times;
  private final BlochVector[][] paths;
  private final double[][] diagonals;
  private final boolean omitsDecoherence;

  private Trajectory(FrameTimes frames, boolean omitsDecoherence) {
    this.sites = frames.problem().sites();
    this.times = frames.times();
    this.paths = new BlochVector[sites.count()][times.length];
    this.diagonals = new double[times.length][sites.dimension()];
    this.omitsDecoherence = omitsDecoherence;
  }

  /**
   * Follows a ket, with decoherence unless the system is too large for that.
   *
   * @param point the ε of each uncertainty
   */
  public static Trajectory of(
      Problem problem, Pulse pulse, Matrix ket, double[] point, ExecutionContext execution) {
    return follow(FrameTimes.of(problem, pulse), ket, point, LARGEST_DENSITY, execution);
  }

  /** Follows a ket under each of some sampled errors, which are the same for every pulse. */
  public static List<Trajectory> fan(
      Problem problem, Pulse pulse, Matrix ket, int size, ExecutionContext execution) {
    if (problem.uncertainties().isEmpty()) {
      return List.of();
    }
    FrameTimes frames = FrameTimes.of(problem, pulse);
    double[][] points = Sampling.points(problem, Sampling.Draw.of(size));
    Trajectory[] fan = new Trajectory[size];
    ExecutionContext alone = execution.quiet().withThreads(1);
    execution.forEach(size, i -> fan[i] = follow(frames, ket, points[i], LARGEST_OPEN_FAN, alone));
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

  /** At each frame, the population of the state whose sites hold the binary digits of a number. */
  public double[] population(int bits) {
    int index = sites.computationalIndex(bits);
    return Stream.of(diagonals).mapToDouble(diagonal -> diagonal[index]).toArray();
  }

  /** At each frame, the population of level 1 of a site. */
  public double[] excitation(int site) {
    int stride = BlochVector.stride(sites, site);
    return total(index -> index / stride % sites.levels(site) == 1);
  }

  /** At each frame, the population of the states that have a site above level 1. */
  public double[] leakage() {
    BitSet computational = new BitSet();
    for (int bits = 0; bits < 1 << sites.count(); bits++) {
      computational.set(sites.computationalIndex(bits));
    }
    return total(index -> !computational.get(index));
  }

  private double[] total(IntPredicate counted) {
    int[] indices = IntStream.range(0, sites.dimension()).filter(counted).toArray();
    return Stream.of(diagonals)
        .mapToDouble(diagonal -> IntStream.of(indices).mapToDouble(i -> diagonal[i]).sum())
        .toArray();
  }

  private static Trajectory follow(
      FrameTimes frames, Matrix ket, double[] point, int largestOpen, ExecutionContext execution) {
    Problem problem = frames.problem();
    boolean decoheres = !problem.jumps().isEmpty();
    boolean open = decoheres && problem.sites().dimension() <= largestOpen;
    Trajectory trajectory = new Trajectory(frames, decoheres && !open);
    if (open) {
      Evolution.Observer recorder =
          (boundary, blocks) -> {
            if (frames.isFrame(boundary)) {
              trajectory.recordDensity(frames.at(boundary), blocks.get(0));
            }
          };
      Evolution.observe(
          problem, frames.pulse(), ket.times(ket.dagger()), point, 0, execution, recorder);
    } else {
      Evolution.KetObserver recorder =
          (boundary, kets) -> {
            if (frames.isFrame(boundary)) {
              trajectory.recordKet(frames.at(boundary), kets);
            }
          };
      Evolution.observeKets(problem, frames.pulse(), ket, point, execution, recorder);
    }
    return trajectory;
  }

  private void recordDensity(int frame, Matrix rho) {
    Arrays.setAll(diagonals[frame], i -> rho.re(i, i));
    for (int site = 0; site < sites.count(); site++) {
      paths[site][frame] = BlochVector.ofDensity(rho, sites, site);
    }
  }

  private void recordKet(int frame, Matrix ket) {
    Arrays.setAll(diagonals[frame], i -> ket.re(i, 0) * ket.re(i, 0) + ket.im(i, 0) * ket.im(i, 0));
    for (int site = 0; site < sites.count(); site++) {
      paths[site][frame] = BlochVector.ofKet(ket, sites, site);
    }
  }
}
