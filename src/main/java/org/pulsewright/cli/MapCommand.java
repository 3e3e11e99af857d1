package org.pulsewright.cli;

import picocli.CommandLine.Command;

@Command(name = "map")
final class MapCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException();
  }
}
