package org.pulsewright.model;

/** The largest problem that is accepted. Within these, the memory of the machine decides. */
public final class Limits {
  public static final int SITES = 16;
  public static final int LEVELS = 64;

  /** Of the Hilbert space. */
  public static final int DIMENSION = 1 << 16;

  /** Of the sites that one product of an operator touches, and of a matrix. */
  public static final int TERM_DIMENSION = 1 << 10;

  /** Of a system whose drift, initial density or observable is held as a dense matrix. */
  public static final int DENSE_DIMENSION = 1 << 10;

  /** The number of kets that a target lists or occupies, times the dimension. */
  public static final int TARGET_AMPLITUDES = 1 << 20;

  /** Of an envelope, a measured spectrum or a measured response. */
  public static final int POINTS = 10_000;

  public static final int GATE_SITES = 10;
  public static final int TABLES = 1000;
  public static final int CONTROLS = 256;
  public static final int UNCERTAINTIES = 64;
  public static final int SLICES = 1_000_000;

  /** Controls times slices. */
  public static final int AMPLITUDES = 10_000_000;

  public static final int ORDER = 30;
  public static final int STARTS = 10_000;
  public static final int SAMPLES = 100_000;
  public static final int NAME_LENGTH = 100;
  public static final int EXPRESSION_LENGTH = 20_000;
  public static final int FORMULA_LENGTH = 2000;

  /** In a strength or a response, with the parameters that depend on uncertain ones written out. */
  public static final int FORMULA_OPERATIONS = 2000;

  public static final int PARAMETERS = 200;
  public static final int NESTING = 20;

  /** In one operator, once its parentheses are multiplied out. */
  public static final int PRODUCTS = 2048;

  /** In one product. */
  public static final int FACTORS = 64;

  /** In radians, turned by one term over the whole pulse. Beyond it round-off spoils the phase. */
  public static final double PHASE = 1e9;

  private Limits() {}
}
