package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "bench", description = "Times the propagators.")
final class BenchCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
