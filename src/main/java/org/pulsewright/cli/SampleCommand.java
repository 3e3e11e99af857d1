package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "sample")
final class SampleCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
