package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "plot")
final class PlotCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
