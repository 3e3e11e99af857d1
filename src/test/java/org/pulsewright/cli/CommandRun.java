package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.pulsewright.files.io.Json;

/** A command that was run in this process, with what it printed. */
public record CommandRun(int status, String out, String err) {
  /** Arguments may be paths or numbers as well as text. */
  public static CommandRun of(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false);
    Interruption interruption = new Interruption();
    int status = Main.run(Stream.of(args).map(String::valueOf).toList(), terminal, interruption);
    interruption.finish(status);
    return new CommandRun(status, out.toString(), err.toString());
  }

  /** The object that a successful command printed. */
  public Json json() {
    assertThat(status).as(err).isZero();
    return Json.parse(out, "standard output");
  }
}
