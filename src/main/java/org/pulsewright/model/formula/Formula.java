package org.pulsewright.model.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** A formula, or a part of one, as a syntax tree. {@link FormulaParser} has the grammar. */
public sealed interface Formula {
  String TIME = "t";
  String DURATION = "T";

  /** The part as it was written, for messages. */
  String text();

  List<Formula> parts();

  /**
   * The value, with its units checked.
   *
   * @param scope gives the value of each of {@link #names}
   * @throws InputException naming the part at fault
   */
  Quantity evaluate(Function<String, Quantity> scope);

  static Formula parse(String text) {
    return FormulaParser.parse(text);
  }

  /** The value of a formula that may use no name. */
  static Quantity constant(String text) {
    return parse(text)
        .evaluate(
            name -> {
              throw Spelling.unknown(name, List.of(), "parameter");
            });
  }

  /** Replaces each word of a text but the units of its numbers. The text may have faults. */
  static String replaceNames(String text, UnaryOperator<String> replacement) {
    return FormulaParser.replaceNames(text, replacement);
  }

  /** Whether a formula would read the text as one name. */
  static boolean isName(String text) {
    return FormulaParser.NAME.matcher(text).matches();
  }

  /** Whether formulas give a name a meaning of their own. */
  static boolean isReserved(String name) {
    return name.equals(TIME)
        || name.equals(DURATION)
        || FormulaParser.isPi(name)
        || Operation.function(name).isPresent();
  }

  /** The names that it uses, in the order written. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    Deque<Formula> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Formula part = waiting.pop();
      if (part instanceof Name) {
        names.add(part.text());
      }
      for (int k = part.parts().size() - 1; k >= 0; k--) {
        waiting.push(part.parts().get(k));
      }
    }
    return names;
  }

  /** A number with its unit, or π. */
  record Constant(String text, Quantity value) implements Formula {
    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public Quantity evaluate(Function<String, Quantity> scope) {
      return value;
    }
  }

  /** An imaginary number such as 2j, which only a {@link SymbolicValue} can hold. */
  record Imaginary(String text, double value) implements Formula {
    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public Quantity evaluate(Function<String, Quantity> scope) {
      throw new InputException(
          Spelling.quote(text)
              + " is imaginary. Only the response of a line with iq = true may be complex.");
    }
  }

  /** A parameter, a time or a control. */
  record Name(String text) implements Formula {
    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public Quantity evaluate(Function<String, Quantity> scope) {
      return scope.apply(text);
    }
  }

  /** An operator or a function, applied to one or two parts. */
  record Call(String text, Operation operation, List<Formula> parts) implements Formula {
    @Override
    public Quantity evaluate(Function<String, Quantity> scope) {
      Quantity first = parts.get(0).evaluate(scope);
      Quantity last = parts.size() == 1 ? first : parts.get(1).evaluate(scope);
      return UnitRules.apply(this, first, last);
    }
  }
}
