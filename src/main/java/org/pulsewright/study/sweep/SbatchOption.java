package org.pulsewright.study.sweep;

import java.util.List;
import java.util.Optional;

/** The options of sbatch that a sweep sets itself, and so must look for among the user's. */
public enum SbatchOption {
  ARRAY("--array", "--ar", "-a"),
  CHDIR("--chdir", "--ch", "-D"),
  CPUS_PER_TASK("--cpus-per-task", "--cpus-per-t", "-c"),
  DEPENDENCY("--dependency", "--dep", "-d"),
  JOB_NAME("--job-name", "--j", "-J");

  private final String flag;
  private final String shortestPrefix;
  private final String letter;

  /** sbatch takes any prefix of a flag that no other flag shares. */
  SbatchOption(String flag, String shortestPrefix, String letter) {
    this.flag = flag;
    this.shortestPrefix = shortestPrefix;
    this.letter = letter;
  }

  public String flag() {
    return flag;
  }

  /** The value that some options give this one. As for sbatch, the last counts. */
  public Optional<String> in(List<String> options) {
    return options.stream().flatMap(word -> value(word).stream()).reduce((earlier, later) -> later);
  }

  private Optional<String> value(String word) {
    if (word.startsWith(letter)) {
      return Optional.of(word.substring(letter.length()).strip());
    }
    String[] parts = word.split("=", 2);
    return parts[0].startsWith(shortestPrefix) && flag.startsWith(parts[0])
        ? Optional.of(parts.length == 2 ? parts[1] : "")
        : Optional.empty();
  }
}
