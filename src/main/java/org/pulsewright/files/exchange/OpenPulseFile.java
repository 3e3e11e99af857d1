package org.pulsewright.files.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/** OpenQASM 3 with OpenPulse: a waveform of samples (Ω_x + iΩ_y) / full scale for each channel. */
final class OpenPulseFile {
  private static final int DIGITS = 15;
  private static final Pattern RATE = Pattern.compile("(?m)^// Sample rate: (.*)");
  private static final Pattern FULL_SCALE = Pattern.compile("(?m)^// Full scale: (.*)");
  private static final Pattern COMMENT = Pattern.compile("//[^\\n]*+|(?s:/\\*.*?(?:\\*/|\\z))");
  private static final Pattern WAVEFORM = Pattern.compile("\\bwaveform\\s++(\\w++)\\s*+=([^;]*+)");
  private static final Pattern LIST = Pattern.compile("(?s)\\s*+[\\[{](.*)[\\]}]\\s*+");
  private static final Pattern PLAY = Pattern.compile("\\bplay\\s*+\\(\\s*+(\\w++)");
  private static final Pattern OTHER_INSTRUCTION =
      Pattern.compile(
          "\\b(delay|(?:shift|set)_(?:phase|frequency)|scale|mix|phase_shift)\\s*+[\\[(]");
  private static final Pattern TERM =
      Pattern.compile("\\G([-+]*+)((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?+)(im)?");

  private OpenPulseFile() {}

  /** Users' names stand in comments only; every identifier is ours. */
  static String write(Problem problem, List<Channel> channels, Pulse pulse, double fullScale) {
    StringBuilder text = new StringBuilder("OPENQASM 3.0;\ndefcalgrammar \"openpulse\";\n\n");
    text.append("// Problem: ").append(Escapes.asciiLine(problem.name())).append('\n');
    text.append("// Sample rate: ").append(Resampling.exactRate(pulse.grid().step())).append('\n');
    text.append("// Full scale: ")
        .append(Unit.suiting(Unit.Kind.FREQUENCY, fullScale).exact(fullScale))
        .append("\n// A sample s drives H = pi * full scale * (Re s X + Im s Y).")
        .append("\n// Each port must run at the sample rate.\n\n");
    for (int n = 1; n <= channels.size(); n++) {
      text.append("input float[64] frequency").append(n).append(";\n");
    }
    text.append("\ncal {\n");
    for (int n = 1; n <= channels.size(); n++) {
      Channel channel = channels.get(n - 1);
      text.append(
          """
            // Controls: %2$s
            extern port port%1$s;
            frame frame%1$s = newframe(port%1$s, frequency%1$s, 0.0);
            waveform wave%1$s = [
          %3$s
            ];
          """
              .formatted(
                  n, Escapes.asciiLine(channel.label()), samples(channel, pulse, fullScale)));
    }
    String qubits =
        problem.sites().all().stream().map(site -> "$" + site).collect(Collectors.joining(", "));
    text.append("}\n\ndefcal designed_pulse ").append(qubits).append(" {\n");
    for (int n = 1; n <= channels.size(); n++) {
      text.append("  play(frame%1$s, wave%1$s);\n".formatted(n));
    }
    return text.append("}\n\ndesigned_pulse ").append(qubits).append(";\n").toString();
  }

  static List<Signal> read(ImportSource source, ImportPrompts interview) {
    String code = COMMENT.matcher(Spelling.plain(source.text())).replaceAll(" ");
    Map<String, double[][]> waveforms = new LinkedHashMap<>();
    Matcher declaration = WAVEFORM.matcher(code);
    while (declaration.find()) {
      String name = "the waveform " + Spelling.quote(declaration.group(1));
      waveforms.put(name, samples(source, name, declaration.group(2)));
    }
    if (waveforms.isEmpty()) {
      throw source.fault("There is no waveform, such as waveform w = [0.1 + 0.2im, 0.3];");
    }
    List<String> frames = PLAY.matcher(code).results().map(play -> play.group(1)).toList();
    if (OTHER_INSTRUCTION.matcher(code).find() || Set.copyOf(frames).size() < frames.size()) {
      interview.note(
          "Only the waveforms are read, as playing at once: not the program's delays, phases or order.");
    }
    double step =
        interview.factor(
            Question.RATE,
            "In OpenPulse the sample rate belongs to the port, not to the file.",
            source.find(RATE),
            Resampling::parseStep);
    double fullScale =
        interview.factor(
            Question.PEAK,
            "OpenPulse does not hold the Rabi frequency that a sample of 1 drives.",
            source.find(FULL_SCALE),
            Unit.Kind.FREQUENCY::parsePositive);
    List<Signal> signals = new ArrayList<>();
    waveforms.forEach(
        (name, xy) ->
            signals.add(
                Signal.even(source.name() + ": " + name, step * xy[0].length, xy, fullScale)));
    return signals;
  }

  private static String samples(Channel channel, Pulse pulse, double fullScale) {
    double[] x = channel.rates(pulse, DriveAxis.X);
    double[] y = channel.rates(pulse, DriveAxis.Y);
    return IntStream.range(0, x.length)
        .mapToObj(
            k ->
                "    %s %s %sim"
                    .formatted(
                        Numbers.rounded(x[k] / fullScale, DIGITS),
                        y[k] < 0 ? "-" : "+",
                        Numbers.rounded(Math.abs(y[k]) / fullScale, DIGITS)))
        .collect(Collectors.joining(",\n"));
  }

  /** The real and the imaginary parts of a list, as two arrays. */
  private static double[][] samples(ImportSource source, String name, String value) {
    Matcher list = LIST.matcher(value);
    if (!list.matches() || list.group(1).isBlank()) {
      throw source.fault(
          "Only lists of samples can be read, but %s is %s."
              .formatted(name, Spelling.quote(value.strip())));
    }
    String[] items = list.group(1).strip().replaceFirst(",$", "").split(",", -1);
    double[][] xy = new double[2][items.length];
    for (int k = 0; k < items.length; k++) {
      String item = items[k].replaceAll("\\s+(?=im)|\\s*([-+])\\s*", "$1").strip();
      Matcher term = TERM.matcher(item);
      int end = 0;
      while (term.find() && (end == 0 || !term.group(1).isEmpty())) {
        long minuses = term.group(1).chars().filter(sign -> sign == '-').count();
        double size = Double.parseDouble(term.group(2));
        xy[term.group(3) == null ? 0 : 1][k] += minuses % 2 == 0 ? size : -size;
        end = term.end();
      }
      if (end == 0 || end < item.length()) {
        throw source.fault(
            "Sample %s of %s must be a number such as 0.1 + 0.2im, but is %s."
                .formatted(k + 1, name, Spelling.quote(items[k].strip())));
      }
    }
    return xy;
  }
}
