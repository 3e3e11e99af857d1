package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "convert")
final class ConvertCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
