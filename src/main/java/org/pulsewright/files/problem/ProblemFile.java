package org.pulsewright.files.problem;

import java.nio.file.Path;
import java.util.Map;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.SpecException;

/** A problem file that has been read, and can say on which line each of its faults stands. */
public final class ProblemFile {
  static final int MOST_MEGABYTES = 8;

  private final ProblemSpec spec;
  private final String source;
  private final Map<Place, Integer> lines;

  ProblemFile(ProblemSpec spec, String source, Map<Place, Integer> lines) {
    this.spec = spec;
    this.source = source;
    this.lines = Map.copyOf(lines);
  }

  /** Reads and resolves. */
  public static Problem load(Path file) {
    return read(file).resolve();
  }

  /** Reads a file whose TOML and keys are right. Its values are checked when it is resolved. */
  public static ProblemFile read(Path file) {
    return parse(
        TextFile.decode(TextFile.bytes(file, MOST_MEGABYTES), file.toString()), file.toString());
  }

  /**
   * The same from text.
   *
   * @param source names the file in messages
   */
  public static ProblemFile parse(String text, String source) {
    return ProblemReader.read(text, source);
  }

  public static String text(ProblemSpec spec) {
    return ProblemWriter.text(spec);
  }

  public static void write(Path file, ProblemSpec spec) {
    AtomicFile.write(file, text(spec));
  }

  /** The same file with other values of its parameters: see {@link ProblemSpec#withParameters}. */
  public ProblemFile withParameters(Map<String, String> values) {
    return new ProblemFile(spec.withParameters(values), source, lines);
  }

  public ProblemSpec spec() {
    return spec;
  }

  /**
   * The problem in numbers.
   *
   * @throws SpecException with the file and line of every fault
   */
  public Problem resolve() {
    return resolve(spec);
  }

  /** The same for this file's problem with some keys changed. */
  public Problem resolve(ProblemSpec changed) {
    try {
      return changed.resolve();
    } catch (SpecException invalid) {
      throw new SpecException(invalid.faults(), this::describe);
    }
  }

  /** A fault with its file and line. That of a missing key is its table's. */
  public String describe(Fault fault) {
    Integer line = lines.getOrDefault(fault.place(), lines.get(fault.place().table()));
    return source + (line == null ? "" : ", line " + line) + ": " + fault;
  }
}
