package org.pulsewright.files.example;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.problem.Examples;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Formula;
import org.pulsewright.model.formula.Measurement;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Numbers;
import org.pulsewright.text.Spelling;

/**
 * A valid problem with parameters, to be given a lab's numbers. All that is said about it comes
 * from its file.
 *
 * @param id the name of an example, or the path of a user's file
 * @param electronics tables that may be laid over the problem, from a file beside the template's
 */
public record Template(String id, ProblemSpec spec, Optional<ProblemSpec> electronics) {
  /** The setting that asks for the electronics with 1, and leaves them out with 0. */
  public static final String SWITCH = "electronics";

  /**
   * A parameter, with the comment "Caption: help" beside it.
   *
   * @param derived whether its value follows from other parameters, and so is not asked for
   */
  public record Parameter(
      String name, String value, String caption, String help, boolean derived) {}

  /** Values that cannot be used. The message begins with the names of their parameters. */
  public static final class BadValue extends InputException {
    private static final long serialVersionUID = 1;
    private final transient List<String> names;

    BadValue(List<String> names, String message) {
      super(message);
      this.names = List.copyOf(names);
    }

    public List<String> names() {
      return names;
    }
  }

  private static final int LONGEST_CAPTION = 30;

  /** The examples that have parameters. This reads resources. */
  public static List<Template> bundled() {
    return Examples.ids().stream()
        .map(Template::ofExample)
        .filter(template -> !template.spec.parameters().isEmpty())
        .toList();
  }

  /** This reads resources. */
  public static Template ofExample(String id) {
    return new Template(id, Examples.spec(id), Examples.electronics(id));
  }

  /** A user's own. The electronics of ion.toml are those of ion.electronics.toml beside it. */
  public static Template read(Path path) {
    ProblemFile file = ProblemFile.read(path);
    if (file.spec().parameters().isEmpty()) {
      throw new InputException(
          path + " has no [parameters]. A template needs some: they are what its form asks for.");
    }
    file.resolve();
    String name = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.toml$", "");
    Path beside = path.resolveSibling(name + Examples.ELECTRONICS + ".toml");
    Template template =
        new Template(
            path.toString(),
            file.spec(),
            Optional.of(beside).filter(Files::exists).map(found -> ProblemFile.read(found).spec()));
    List<Fault> faults = template.withElectronics().spec.faults();
    if (!faults.isEmpty()) {
      throw new InputException("%s does not fit %s. %s".formatted(beside, path, faults.get(0)));
    }
    return template;
  }

  /** The template with its electronics in place; itself if it offers none. */
  public Template withElectronics() {
    return electronics
        .map(overlay -> new Template(id, Overlay.apply(overlay, spec), Optional.empty()))
        .orElse(this);
  }

  /** The parameters that only the electronics have, in the order of their file. */
  public List<Parameter> electronicsParameters() {
    return withElectronics().parameters().stream()
        .filter(parameter -> !spec.parameters().containsKey(parameter.name()))
        .toList();
  }

  /** The problem's name up to a colon, or else the file's. */
  public String title() {
    String title = spec.name().split(":", 2)[0].strip();
    return title.isEmpty() ? String.valueOf(Path.of(id).getFileName()) : title;
  }

  /** The first sentence of the comment that opens the file; empty if there is none. */
  public String summary() {
    return summary(spec);
  }

  /** The same for the file of the electronics. */
  public String electronicsSummary() {
    return electronics.map(Template::summary).orElse("");
  }

  private static String summary(ProblemSpec spec) {
    Table top = spec.table(Section.TOP, 0);
    return Stream.of(
            top.comment(Formats.KEY),
            top.comment(Keys.TITLE.name()),
            spec.table(Section.PARAMETERS, 0).comment(""))
        .flatMap(comment -> comment.above().stream())
        .map(Template::uncommented)
        .collect(Collectors.joining(" "))
        .strip()
        .split("(?<=\\.) ", 2)[0];
  }

  /** In the order of the file. */
  public List<Parameter> parameters() {
    return spec.parameters().keySet().stream().map(this::parameter).toList();
  }

  private Parameter parameter(String name) {
    Table table = spec.table(Section.PARAMETERS, 0);
    String comment = uncommented(table.comment(name).beside());
    String caption = comment.split(":", 2)[0].strip();
    return new Parameter(
        name,
        table.get(name),
        caption.isEmpty() || caption.length() > LONGEST_CAPTION ? name : caption,
        comment,
        !Formula.parse(table.get(name)).names().isEmpty());
  }

  private static String uncommented(String line) {
    return line.replaceFirst("^#++", "").strip();
  }

  /**
   * As {@link #fill}, with the electronics if {@link #SWITCH} or one of their parameters is set.
   */
  public ProblemSpec set(Map<String, String> settings) {
    if (spec.parameters().containsKey(SWITCH)) {
      return fill(settings);
    }
    Map<String, String> values = new LinkedHashMap<>(settings);
    Optional<Boolean> asked = Optional.ofNullable(values.remove(SWITCH)).map(Template::isOn);
    if (asked.isPresent()
        && electronics.isEmpty()
        && asked.get() == spec.tables(Section.LINE).isEmpty()) {
      throw new InputException(
          asked.get()
              ? id + " has no electronics to add."
              : "The electronics of " + id + " are part of it, and cannot be left out.");
    }
    values.keySet().forEach(withElectronics().spec::requireParameter);
    Optional<String> own =
        values.keySet().stream().filter(name -> !spec.parameters().containsKey(name)).findFirst();
    if (own.isPresent() && !asked.orElse(true)) {
      throw new InputException(
          "%s is a parameter of the electronics, which %s=0 leaves out."
              .formatted(own.get(), SWITCH));
    }
    return (asked.orElse(own.isPresent()) ? withElectronics() : this).fill(values);
  }

  private static boolean isOn(String value) {
    return switch (Spelling.fold(value.strip())) {
      case "1", "true", "yes", "on" -> true;
      case "0", "false", "no", "off" -> false;
      default ->
          throw new InputException(
              "%s: Expected 1 or 0, but found %s.".formatted(SWITCH, Spelling.quote(value)));
    };
  }

  /**
   * The problem with other values of some parameters, and with its formulas and comments.
   *
   * @throws BadValue if a value is bad or makes the problem invalid
   */
  public ProblemSpec fill(Map<String, String> values) {
    values.keySet().forEach(spec::requireParameter);
    Map<String, String> changes = new LinkedHashMap<>();
    values.forEach((name, value) -> changes.put(name, checked(name, value)));
    changes.entrySet().removeAll(spec.parameters().entrySet());
    ProblemSpec filled = spec;
    for (Map.Entry<String, String> change : changes.entrySet()) {
      filled = filled.with(Place.parameter(change.getKey()), change.getValue());
    }
    List<Fault> faults = filled.evaluated().faults();
    if (!faults.isEmpty()) {
      throw blame(filled, List.copyOf(changes.keySet()), faults.get(0));
    }
    return filled;
  }

  /** A value as the file should hold it, if it is of the parameter's dimension. */
  private String checked(String name, String value) {
    String text;
    try {
      text = tidied(value, spec.get(Place.parameter(name)));
    } catch (InputException bad) {
      throw new BadValue(List.of(name), name + ": " + bad.getMessage());
    }
    try {
      spec.withParameters(Map.of(name, text));
    } catch (InputException bad) {
      throw new BadValue(List.of(name), String.valueOf(bad.getMessage()));
    }
    return text;
  }

  /** Writes "1,5mhz" as "1.5 MHz", and a value that equals the file's as the file does. */
  private static String tidied(String value, String before) {
    Optional<Measurement> lone = Measurement.parse(value.replaceAll("(?<=\\p{L}) +(?=\\p{L})", ""));
    if (lone.isEmpty()) {
      return value.strip();
    }
    Measurement now = lone.get();
    Optional<Measurement> old = Measurement.parse(before);
    // To a formula 3 is 300 %, which is not what a 3 in place of "2 %" means.
    if (now.symbol().isEmpty() && old.isPresent() && !old.get().symbol().isEmpty()) {
      throw new InputException(
          "%s needs a unit, as in %s.".formatted(Spelling.quote(value), Spelling.quote(before)));
    }
    String symbol = Unit.find(now.symbol()).map(Unit::asciiSymbol).orElse(now.symbol());
    return old.isPresent() && old.get().quantity().equals(now.quantity())
        ? before
        : (Numbers.exact(now.number()) + " " + symbol).strip();
  }

  /** Names each changed parameter whose old value would remove the fault, or else all of them. */
  private BadValue blame(ProblemSpec filled, List<String> changed, Fault fault) {
    List<String> causes =
        changed.stream()
            .filter(
                name ->
                    filled
                        .with(Place.parameter(name), spec.get(Place.parameter(name)))
                        .faults()
                        .stream()
                        .noneMatch(other -> other.place().equals(fault.place())))
            .toList();
    List<String> names = causes.isEmpty() ? changed : causes;
    String settings =
        names.stream()
            .map(name -> name + " = " + Spelling.quote(filled.get(Place.parameter(name))))
            .collect(Collectors.joining(" with "));
    return new BadValue(names, settings + " cannot be used. " + fault);
  }
}
