package org.pulsewright.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts a main class in a JVM of its own. */
final class ChildProcess {
  private ChildProcess() {}

  /** Runs in a folder, with both of its streams going to a file. */
  static Process start(Class<?> main, Path folder, Path log, Object... args) throws IOException {
    return start(List.of(), main, folder, log, args);
  }

  /** The same, with more options for the JVM, which override the launcher's. */
  static Process start(List<String> options, Class<?> main, Path folder, Path log, Object... args)
      throws IOException {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "--add-modules=jdk.incubator.vector",
                "@" + Path.of("jpackage/jvm.options").toAbsolutePath(),
                "-Duser.home=" + folder.toAbsolutePath(),
                "-cp",
                classPath));
    command.addAll(options);
    command.add(main.getName());
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }
}
