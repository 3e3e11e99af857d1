package org.pulsewright.files.exchange.codec;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * What one attempt at an import asks of its user, and what it has to tell. A reader asks all that
 * it needs and only then gives up, so the user learns of every gap at once.
 */
public final class ImportPrompts {
  /**
   * A question that came up.
   *
   * @param choices every answer, or none where the answer is free text
   * @param reason a sentence on why
   * @param known the answer that the file or its format gives, or the empty text
   * @param open whether it still lacks a good answer
   * @param fault what is wrong with the answer given, or the empty text
   */
  public record Asked(
      Question question,
      List<String> choices,
      String reason,
      String known,
      boolean open,
      String fault) {}

  /** Reading cannot go on until the open questions, which the message lists, have answers. */
  public static final class Unanswered extends InputException {
    private static final long serialVersionUID = 1;

    private Unanswered(String message) {
      super(message);
    }
  }

  /** Two values that differ by less than this share may be one, rounded. */
  private static final double ROUNDING = 0.01;

  private final Map<Question, String> answers;

  private final Map<Question, Asked> asked = new EnumMap<>(Question.class);
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Starts with the user's answers, of which blank ones count as not given. */
  public ImportPrompts(Map<Question, String> answers) {
    this.answers = Map.copyOf(answers);
  }

  public List<Asked> asked() {
    return List.copyOf(asked.values());
  }

  /** Answers to questions that never came up. */
  public List<Question> unused() {
    return answers.keySet().stream().filter(given -> !asked.containsKey(given)).sorted().toList();
  }

  /** Sentences on how the file was understood. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Sentences on where that may well be wrong. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Whether the user has answered a question. */
  public boolean isGiven(Question question) {
    return !answers.getOrDefault(question, "").isBlank();
  }

  public boolean isOpen(Question question) {
    return asked.containsKey(question) && asked.get(question).open();
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  /** The user's answer, or else the known one, or else nothing: the question is then open. */
  public <T> Optional<T> ask(
      Question question, String reason, String known, Function<String, T> parser) {
    return choose(question, question.choices(), reason, known, parser);
  }

  /** A question that may be left without an answer. Only a bad one makes it open. */
  public <T> Optional<T> offer(Question question, String reason, Function<String, T> parser) {
    if (isGiven(question)) {
      return ask(question, reason, "", parser);
    }
    asked.putIfAbsent(question, new Asked(question, question.choices(), reason, "", false, ""));
    return Optional.empty();
  }

  /** As {@link #ask}, where the caller knows the choices. */
  public <T> Optional<T> choose(
      Question question,
      List<String> choices,
      String reason,
      String known,
      Function<String, T> parser) {
    String own = answers.getOrDefault(question, "");
    String answer = own.isBlank() ? known : own;
    Optional<T> value = Optional.empty();
    String fault = "";
    try {
      value = Optional.of(answer).filter(text -> !text.isBlank()).map(parser);
    } catch (InputException bad) {
      fault = (own.isBlank() ? "The file's own value will not do. " : "") + bad.getMessage();
    }
    Asked now = new Asked(question, choices, reason, known, value.isEmpty(), fault);
    asked.merge(question, now, (earlier, later) -> earlier.open() ? earlier : later);
    return value;
  }

  /** A factor. It is 1 while the question is open, so that the reader can go on asking. */
  public double factor(
      Question question, String reason, String known, Function<String, Double> parser) {
    warnIfContradicted(
        question,
        known,
        (own, stated) -> Math.abs(parser.apply(own) / parser.apply(stated) - 1) > ROUNDING);
    return ask(question, known.isEmpty() ? reason : "Known from the file.", known, parser)
        .orElse(1.0);
  }

  /** Warns where the user's answer differs from one that the file gives. */
  public void warnIfContradicted(
      Question question, String stated, BiPredicate<String, String> differ) {
    String own = answers.getOrDefault(question, "").strip();
    try {
      if (!own.isEmpty() && !stated.isEmpty() && differ.test(own, stated)) {
        warn(
            "%s is given as %s, which is used, but by the file it is %s."
                .formatted(question.flag(), own, stated));
      }
    } catch (InputException unusable) {
      // Asking reports a bad answer, and a good one may replace a bad value in the file.
    }
  }

  /** An answer without which reading cannot go on. */
  public <T> T require(Question question, String reason, String known, Function<String, T> parser) {
    Optional<T> answer = ask(question, reason, known, parser);
    requireAnswers();
    return answer.orElseThrow();
  }

  /** Throws if any question is open. */
  public void requireAnswers() {
    List<String> open = asked.values().stream().filter(Asked::open).map(this::request).toList();
    if (!open.isEmpty()) {
      throw new Unanswered(String.join("\n", open));
    }
  }

  private String request(Asked open) {
    Question question = open.question();
    if (!open.fault().isEmpty()) {
      return question.flag() + ": " + open.fault();
    }
    String hint =
        open.choices().isEmpty()
            ? ", such as " + Spelling.quote(question.example())
            : ": " + Spelling.listed(open.choices());
    return open.reason() + " Give " + question.flag() + hint + ".";
  }
}
