package org.pulsewright.files.exchange.codec;

/** What the rows of a table are. Of every kind but slices, N + 1 rows give N slices. */
public enum Rows {
  /** Each row is a slice, at its start. */
  SLICES,
  /** Points that include both ends: means where the numbers show that, and otherwise samples. */
  POINTS,
  /** Points of a curve. A slice is the mean of its two ends. */
  SAMPLES,
  /** Points that are each the mean of the slices beside them, as Krotov writes. */
  MEANS
}
