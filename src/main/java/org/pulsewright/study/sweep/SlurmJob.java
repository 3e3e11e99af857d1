package org.pulsewright.study.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What each task of a sweep asks of the cluster.
 *
 * @param program the words that start Pulsewright on a compute node
 * @param sbatchOptions such as {@code --partition=short}
 */
public record SlurmJob(List<String> program, int cores, List<String> sbatchOptions) {
  public SlurmJob {
    program = List.copyOf(program);
    sbatchOptions = List.copyOf(sbatchOptions);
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
