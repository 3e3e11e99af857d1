package org.pulsewright.model.spec;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pulsewright.text.InputException;

/** A problem that cannot be resolved, with everything that was found wrong in it. */
public final class SpecException extends InputException {
  private static final long serialVersionUID = 1;

  private final transient List<Fault> faults;

  public SpecException(List<Fault> faults) {
    this(faults, Fault::toString);
  }

  /** With a line of the message per fault, worded by a caller that knows where it came from. */
  public SpecException(List<Fault> faults, Function<Fault, String> wording) {
    super(faults.stream().map(wording).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  public List<Fault> faults() {
    return faults;
  }
}
