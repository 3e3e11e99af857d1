package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "sweep")
final class SweepCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
