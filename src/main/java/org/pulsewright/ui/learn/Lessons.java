package org.pulsewright.ui.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pulsewright.design.library.PulseShape;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Unit;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.dynamics.Page;
import org.pulsewright.ui.shell.Assets;
import org.tomlj.TomlTable;

/** Reads the lessons of assets/lessons, whose keys docs/teaching.md lists. */
final class Lessons {
  private Lessons() {}

  /** All lessons, in the order in which they are best taken. */
  static List<Lesson> all() {
    return Assets.strings(Assets.toml("lessons/index.toml"), "lessons").stream()
        .map(Lessons::read)
        .toList();
  }

  private static Lesson read(String id) {
    TomlTable file = Assets.toml("lessons/" + id + ".toml");
    String problem = "lessons/problems/" + Assets.paragraph(file, "problem") + ".toml";
    ProblemSpec base = ProblemFile.parse(Assets.text(problem), problem).spec();
    Map<String, Lesson.Setup> setups = new HashMap<>();
    for (TomlTable run : Assets.tables(file, "run")) {
      Lesson.Setup setup = setup(run, base);
      setups.put(setup.name(), setup);
    }
    List<Lesson.Step> steps =
        Assets.tables(file, "step").stream().map(step -> step(step, setups)).toList();
    return new Lesson(id, Assets.paragraph(file, "title"), steps);
  }

  private static Lesson.Setup setup(TomlTable run, ProblemSpec base) {
    ProblemSpec spec =
        run.getBoolean("ideal", () -> false)
            ? base.withTables(Section.LINE, List.of()).with(Keys.SETTLE, "")
            : base;
    for (Section section : List.of(Section.PULSE, Section.OPTIMIZE)) {
      for (var entry : Assets.entries(run, section.name().toLowerCase(Locale.ROOT)).entrySet()) {
        spec = spec.with(new Place(section, 0, entry.getKey()), entry.getValue());
      }
    }
    Optional<PulseShape> shape =
        Optional.ofNullable(run.getString("shape")).map(name -> PulseShape.valueOf(upper(name)));
    List<Lesson.Span> spans =
        Assets.strings(run, "during").stream()
            .map(span -> Stream.of(span.split(":", 2)).map(Unit.Kind.TIME::parse).toList())
            .map(ends -> new Lesson.Span(ends.get(0), ends.get(1)))
            .toList();
    return new Lesson.Setup(
        Assets.paragraph(run, "name"),
        spec,
        shape,
        spans,
        Optional.ofNullable(run.getString("replays")));
  }

  private static Lesson.Step step(TomlTable step, Map<String, Lesson.Setup> setups) {
    List<String> dropped = Assets.strings(step, "without");
    List<Lesson.Setup> runs =
        Assets.strings(step, "runs").stream()
            .map(name -> without(dropped, Objects.requireNonNull(setups.get(name), name)))
            .toList();
    Lesson.View view =
        new Lesson.View(
            Assets.paragraph(step, "look"),
            Page.valueOf(upper(step.getString("page", () -> "spheres"))),
            step.getBoolean("maximise", () -> false),
            step.getBoolean("play", () -> false),
            step.getBoolean("edit", () -> false));
    return new Lesson.Step(
        Assets.paragraph(step, "title"),
        Assets.paragraph(step, "text"),
        runs,
        Assets.entries(step, "error"),
        view);
  }

  private static Lesson.Setup without(List<String> uncertainties, Lesson.Setup setup) {
    List<Table> kept =
        setup.spec().tables(Section.UNCERTAINTY).stream()
            .filter(table -> !uncertainties.contains(table.get(Keys.NAME)))
            .toList();
    return new Lesson.Setup(
        setup.name(),
        setup.spec().withTables(Section.UNCERTAINTY, kept),
        setup.shape(),
        setup.spans(),
        setup.replays());
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
