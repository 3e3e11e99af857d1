package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pulsewright.text.Spelling;

/** The defcal blocks of a program. */
final class Calibrations {
  /**
   * A defcal block.
   *
   * @param body the position of its first statement
   * @param words the tokens of its body, among which are the frames that it uses
   */
  record Calibration(
      String name, List<String> parameters, List<String> qubits, int body, Set<String> words) {}

  private final Tokens tokens;
  private final List<Calibration> calibrations = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  Calibrations(Tokens tokens) {
    this.tokens = tokens;
  }

  boolean has(String name) {
    return names.contains(name);
  }

  List<Calibration> playing() {
    return calibrations.stream().filter(each -> each.words().contains("play")).toList();
  }

  /** Reads a block whose word defcal has been passed. Its body is run only by a call. */
  void define() {
    String name = tokens.next();
    List<String> parameters = new ArrayList<>();
    if (tokens.take("(")) {
      while (!tokens.take(")")) {
        // A parameter is a type and a name. A fixed argument, as in rx(pi/2), stays as its text.
        List<String> words = tokens.upTo(",", ")");
        if (words.isEmpty()) {
          throw tokens.fault("A parameter of " + Spelling.quote(name) + " is missing.");
        }
        parameters.add(Interpreter.TYPES.contains(words.get(0)) ? words.get(words.size() - 1) : "");
        tokens.take(",");
      }
    }
    List<String> qubits = tokens.operands();
    tokens.upTo("{");
    tokens.expect("{");
    int body = tokens.position();
    names.add(name);
    calibrations.add(new Calibration(name, parameters, qubits, body, Set.copyOf(tokens.upTo("}"))));
    tokens.expect("}");
  }

  /** The calibration for these very qubits, or else the one for any. */
  Calibration find(String name, int arguments, List<String> qubits) {
    tokens.spend(calibrations.size());
    List<Calibration> named =
        calibrations.stream()
            .filter(each -> each.name().equals(name) && each.parameters().size() == arguments)
            .toList();
    List<Calibration> exact = named.stream().filter(each -> each.qubits().equals(qubits)).toList();
    List<Calibration> fitting =
        !exact.isEmpty()
            ? exact
            : named.stream()
                .filter(each -> each.qubits().size() == qubits.size())
                .filter(each -> each.qubits().stream().noneMatch(q -> q.matches("\\$\\d+")))
                .toList();
    if (fitting.size() != 1 || fitting.get(0).parameters().contains("")) {
      throw tokens.fault(
          "The call of %s on %s needs exactly one defcal for those qubits, with no fixed arguments."
              .formatted(Spelling.quote(name), Spelling.listed(qubits)));
    }
    return fitting.get(0);
  }
}
