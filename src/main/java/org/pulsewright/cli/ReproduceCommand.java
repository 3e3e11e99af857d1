package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "reproduce")
final class ReproduceCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
