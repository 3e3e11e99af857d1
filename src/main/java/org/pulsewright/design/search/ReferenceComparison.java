package org.pulsewright.design.search;

import java.util.Map;
import java.util.TreeMap;

/** Follows a stage's error beside that of a more accurate objective, to tell if it still helps. */
final class ReferenceComparison {
  /** The two are compared again once the stage's error has changed by this share. */
  private static final double LEAST_CHANGE = 0.01;

  /**
   * A stage has stopped helping when the reference gains less than a share of what the stage does,
   * or less than a share of the gap between the two.
   */
  private static final double LEAST_TRANSFER = 0.25;

  private static final double LEAST_GAP_CLOSED = 0.15;

  /** The two agree unless the reference's error is larger by this share. */
  private static final double AGREEMENT = 0.05;

  private double error;
  private double referenceError;
  private int comparedAt;

  /** The reference's least error up to each comparison, which evens out the draws. */
  private final TreeMap<Integer, Double> leastErrors = new TreeMap<>();

  boolean isDue(int iteration, int interval, double errorNow) {
    return iteration >= comparedAt + interval && Math.abs(error - errorNow) > LEAST_CHANGE * error;
  }

  /** Takes in both errors at an iteration, and returns whether the stage has stopped helping. */
  boolean stoppedHelping(int iteration, double errorNow, double referenceNow) {
    boolean stopped =
        comparedAt > 0
            && (Math.log(referenceError / referenceNow)
                    < LEAST_TRANSFER * Math.log(error / errorNow)
                || referenceError - referenceNow < LEAST_GAP_CLOSED * (referenceNow - errorNow));
    comparedAt = iteration;
    leastErrors.put(
        iteration,
        leastErrors.isEmpty()
            ? referenceNow
            : Math.min(referenceNow, leastErrors.lastEntry().getValue()));
    error = errorNow;
    referenceError = referenceNow;
    return stopped;
  }

  /** Whether the later half of the iterations has lowered the reference by less than a share. */
  boolean levelledOff(double leastGain) {
    Map.Entry<Integer, Double> halfway = leastErrors.floorEntry(comparedAt / 2);
    return halfway != null
        && leastErrors.lastEntry().getValue() > (1 - leastGain) * halfway.getValue();
  }

  /**
   * Whether the two have been compared, and agreed the last time.
   *
   * @param negligible is added to the error of which the gap may be a share
   */
  boolean agrees(double negligible) {
    return referenceError != 0 && referenceError - error < AGREEMENT * (error + negligible);
  }

  /** 0 before the first comparison. */
  double referenceError() {
    return referenceError;
  }
}
