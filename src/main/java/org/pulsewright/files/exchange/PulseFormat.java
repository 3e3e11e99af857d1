package org.pulsewright.files.exchange;

import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Spelling;

/** A way to store a pulse. */
public enum PulseFormat {
  CSV("Pulsewright CSV", "csv"),
  QUTIP("QuTiP amplitudes", "txt"),
  NPZ("NumPy arrays", "npz"),
  OPEN_CONTROLS("Open Controls", "csv"),
  OPENPULSE("OpenQASM 3 with OpenPulse", "qasm"),
  BRUKER("Bruker shape", "pk"),
  QUTIP_SCRIPT("Python script for QuTiP", "py"),
  QUANDARY("Quandary controls", "dat"),
  KROTOV("Krotov or savetxt table", "dat");

  private final String title;
  private final String extension;

  PulseFormat(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public static List<PulseFormat> readable() {
    return Stream.of(values()).filter(format -> format != QUTIP_SCRIPT).toList();
  }

  public static List<PulseFormat> writable() {
    return Stream.of(values()).filter(format -> format != QUANDARY && format != KROTOV).toList();
  }

  public static PulseFormat parseReadable(String text) {
    return Spelling.fold(text).equals("savetxt") ? KROTOV : parse(text, readable(), "read");
  }

  public static PulseFormat parseWritable(String text) {
    return parse(text, writable(), "written");
  }

  private static PulseFormat parse(String text, List<PulseFormat> allowed, String verb) {
    PulseFormat format = Keywords.parse(text, values());
    if (!allowed.contains(format)) {
      throw new InputException(
          "The format %s cannot be %s. Choose from %s."
              .formatted(
                  format.key(),
                  verb,
                  Spelling.listed(allowed.stream().map(PulseFormat::key).toList())));
    }
    return format;
  }

  /** The name in flags and JSON. */
  public String key() {
    return Keywords.of(this);
  }

  public String title() {
    return title;
  }

  /** The usual ending of a file's name, without the dot. */
  public String extension() {
    return extension;
  }
}
