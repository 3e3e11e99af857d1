package org.pulsewright.files.exchange;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.PulseCodec;
import org.pulsewright.files.exchange.codec.PulseReader;
import org.pulsewright.files.exchange.codec.PulseWriter;
import org.pulsewright.files.exchange.numpy.NpzCodec;
import org.pulsewright.files.exchange.openpulse.OpenPulseCodec;
import org.pulsewright.files.exchange.script.QutipScriptCodec;
import org.pulsewright.files.exchange.shape.BrukerCodec;
import org.pulsewright.files.exchange.shape.SiemensCodec;
import org.pulsewright.files.exchange.shape.VarianCodec;
import org.pulsewright.files.exchange.table.CsvCodec;
import org.pulsewright.files.exchange.table.KrotovCodec;
import org.pulsewright.files.exchange.table.OpenControlsCodec;
import org.pulsewright.files.exchange.table.QuandaryCodec;
import org.pulsewright.files.exchange.table.QutipCodec;
import org.pulsewright.files.exchange.table.TableCodec;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Keywords;
import org.pulsewright.text.Spelling;

/** The pulse formats. A line here makes a codec known to the commands and to the window. */
public enum PulseFormat {
  CSV("Pulsewright CSV", new CsvCodec()),
  QUTIP("QuTiP amplitudes", new QutipCodec()),
  NPZ("NumPy arrays", new NpzCodec()),
  OPEN_CONTROLS("Open Controls", new OpenControlsCodec()),
  OPENPULSE("OpenQASM 3 with OpenPulse", new OpenPulseCodec()),
  BRUKER("Bruker shape", new BrukerCodec()),
  VARIAN("Varian shape", new VarianCodec()),
  SIEMENS("Siemens shape", new SiemensCodec()),
  QUTIP_SCRIPT("Python script for QuTiP", new QutipScriptCodec()),
  QUANDARY("Quandary controls", new QuandaryCodec()),
  KROTOV("Krotov or savetxt table", new KrotovCodec()),
  TABLE("Table of numbers", new TableCodec());

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // Codecs have no state.
  private final PulseCodec codec;

  PulseFormat(String title, PulseCodec codec) {
    this.title = title;
    this.codec = codec;
  }

  public static List<PulseFormat> readable() {
    return Stream.of(values()).filter(format -> format.codec instanceof PulseReader).toList();
  }

  public static List<PulseFormat> writable() {
    return Stream.of(values()).filter(format -> format.codec instanceof PulseWriter).toList();
  }

  public static List<String> keys(List<PulseFormat> formats) {
    return formats.stream().map(PulseFormat::key).toList();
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
              .formatted(format.key(), verb, Spelling.listed(keys(allowed))));
    }
    return format;
  }

  /**
   * The format with the strongest evidence, and of equals the first. Binary formats are asked
   * before the file is taken for text.
   */
  static Optional<PulseFormat> detect(ImportSource source) {
    return strongest(source, false).or(() -> strongest(source, true));
  }

  /** Whether a file bears the mark that only this format has. */
  boolean isSigned(ImportSource source) {
    return reader().recognise(source) == PulseReader.Evidence.SIGNATURE;
  }

  private static Optional<PulseFormat> strongest(ImportSource source, boolean text) {
    Function<PulseFormat, PulseReader.Evidence> evidence =
        format -> format.reader().recognise(source);
    return readable().stream()
        .filter(format -> format.isText() == text)
        .filter(format -> evidence.apply(format) != PulseReader.Evidence.NONE)
        .reduce(BinaryOperator.maxBy(Comparator.comparing(evidence)));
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
    return codec.endings().get(0);
  }

  public boolean isText() {
    return codec.isText();
  }

  /** Whether it is written with a {@link SampleScale}. */
  public boolean hasSampleScale() {
    return codec instanceof PulseWriter writer && writer.hasSampleScale();
  }

  PulseReader reader() {
    return (PulseReader) codec;
  }

  PulseWriter writer() {
    return (PulseWriter) codec;
  }
}
