package org.pulsewright.files.exchange.openpulse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pulsewright.text.Spelling;

/** The defcal blocks of a program. */
final class Calibrations {
  /**
   * A defcal block.
   *
   * @param parameters empty for one that is not a number's type and a name, as in rx(pi/2)
   * @param body the position of its first statement
   * @param words the tokens of its body, among which are the frames that it uses
   */
  record Calibration(
      String name,
      List<Optional<Parameter>> parameters,
      List<String> qubits,
      int body,
      Set<String> words) {
    private boolean fits(List<String> called) {
      return qubits.size() == called.size()
          && IntStream.range(0, qubits.size())
              .allMatch(
                  i ->
                      !Tokens.isPhysicalQubit(qubits.get(i))
                          || qubits.get(i).equals(called.get(i)));
    }

    /** Whether this names every physical qubit that the other names. */
    private boolean isAsSpecificAs(Calibration other) {
      return other.fits(qubits);
    }
  }

  record Parameter(ScalarType type, String name) {}

  private final Tokens tokens;
  private final Expressions expressions;
  private final List<Calibration> calibrations = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  Calibrations(Tokens tokens, Expressions expressions) {
    this.expressions = expressions;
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
    List<Optional<Parameter>> parameters = new ArrayList<>();
    if (tokens.take("(")) {
      while (!tokens.take(")")) {
        int start = tokens.position();
        Optional<Parameter> parameter =
            expressions
                .type()
                .filter(type -> Tokens.isName(tokens.peek()))
                .map(type -> new Parameter(type, tokens.next()));
        tokens.upTo(",", ")");
        if (tokens.position() == start) {
          throw tokens.fault("A parameter of " + Spelling.quote(name) + " is missing.");
        }
        parameters.add(parameter);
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

  /** The most specific calibration for these physical qubits. */
  Calibration find(String name, int arguments, List<String> qubits) {
    List<Calibration> fitting =
        calibrations.stream()
            .filter(each -> each.name().equals(name) && each.parameters().size() == arguments)
            .filter(each -> each.fits(qubits))
            .toList();
    tokens.spend(calibrations.size() + (long) fitting.size() * fitting.size());
    List<Calibration> best =
        fitting.stream().filter(each -> fitting.stream().allMatch(each::isAsSpecificAs)).toList();
    if (best.size() != 1
        || fitting.stream().anyMatch(each -> each.parameters().contains(Optional.empty()))) {
      throw tokens.fault(
          "The call of %s on %s needs exactly one defcal for those qubits, with numbers as parameters and no fixed arguments."
              .formatted(Spelling.quote(name), Spelling.listed(qubits)));
    }
    return best.get(0);
  }
}
