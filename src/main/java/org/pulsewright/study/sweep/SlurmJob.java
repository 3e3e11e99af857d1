package org.pulsewright.study.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What each task of a sweep asks of the cluster.
 *
 * @param program the words that start Pulsewright on a compute node
 * @param mostRunning how many tasks may run at once
 * @param sbatchOptions such as {@code --partition=short}
 */
public record SlurmJob(
    List<String> program, int cores, OptionalInt mostRunning, List<String> sbatchOptions) {
  private static final Pattern MEMORY = Pattern.compile("--mem=(\\d{1,9})(?i:([KMGT])B?)?");
  private static final Pattern CLUSTER = Pattern.compile("(?:--clusters?=|-M)([^,]+)");

  public SlurmJob {
    program = List.copyOf(program);
    sbatchOptions = List.copyOf(sbatchOptions);
  }

  /** The memory that the options ask for. Slurm's default unit is the megabyte. */
  Optional<Long> megabytes() {
    return last(MEMORY)
        .map(
            size -> {
              int unit =
                  "KMGT"
                      .indexOf(
                          Objects.requireNonNullElse(size.group(2), "M").toUpperCase(Locale.ROOT));
              return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * (unit - 1));
            });
  }

  /** The one cluster that the options name, or the empty text. */
  String cluster() {
    return last(CLUSTER).map(name -> name.group(1)).filter(name -> !name.equals("all")).orElse("");
  }

  private Optional<Matcher> last(Pattern option) {
    return sbatchOptions.stream()
        .map(option::matcher)
        .filter(Matcher::matches)
        .reduce((earlier, later) -> later);
  }

  /** The words that started this process: its launcher, or else Java with its class path. */
  public static List<String> thisProgram() {
    for (String property : List.of("pulsewright.launcher", "jpackage.app-path")) {
      String launcher = System.getProperty(property);
      if (launcher != null) {
        return List.of(launcher);
      }
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
    if (!Files.isRegularFile(jar)) {
      throw new IllegalStateException(
          "To use Slurm, start Pulsewright by its launcher or its jar.");
    }
    return List.of(java, "-jar", jar.toString());
  }
}
