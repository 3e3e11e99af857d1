package org.pulsewright.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.files.run.HistoryFile;
import org.pulsewright.files.run.PulseFile;
import org.pulsewright.files.run.WorkFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Target;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Specs;
import org.pulsewright.model.spec.Table;
import org.pulsewright.numerics.expression.Operation;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.text.InputException;

/** Damaged input must give a result or a clear input error, and never any other failure. */
class FuzzTest {
  /** Raise it with {@code -Dfuzz.rounds=…} for a longer run. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1000);

  /** For one input. Both are far above what any should need, so only a runaway meets them. */
  private static final long MOST_NANOSECONDS = 30_000_000_000L;

  private static final long MOST_BYTES = 2L << 30;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final List<String> PIECES =
      List.of(
          "[",
          "]",
          "[[",
          "]]",
          "(",
          ")",
          "{",
          "}",
          "\"",
          "'",
          "\"\"\"",
          "\\",
          "\\u",
          "#",
          "=",
          ",",
          ";",
          ".",
          "\n",
          "\t",
          " ",
          "-",
          "+",
          "*",
          "/",
          "^",
          "0",
          "1",
          "7",
          "99999999999999999999",
          "1e308",
          "1e-320",
          "e",
          "j",
          "i",
          "last",
          "nan",
          "inf",
          "null",
          "true",
          "1979-05-27",
          "25:61:00",
          "%",
          "%s",
          "µ",
          "−",
          "“",
          "٣",
          "\uFFFF",
          "\uD800",
          "\u0000",
          "X[1]",
          "adag",
          "MHz",
          "ns",
          "[]",
          "[[1,0],[0,1]]",
          "[pulse]",
          "[[control]]",
          "a.b = 1",
          "x1",
          "eps",
          "qft",
          "|",
          ">",
          "><",
          "|1><0|[2]",
          "Sp1",
          "eigen(1)",
          "coherent(1e99)",
          "|1,0>",
          "63",
          "1e99",
          "deg",
          "1/f");

  private final SplittableRandom random = new SplittableRandom(Long.getLong("fuzz.seed", 1));

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String damage(String text) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(damaged.length() + 1);
      int to = Math.min(damaged.length(), from + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
      String replacement =
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> damaged.substring(from, to).repeat(2);
            default -> any(PIECES);
          };
      damaged.replace(from, to, replacement);
    }
    return damaged.toString();
  }

  private <T> void fuzz(int rounds, Supplier<T> inputs, Consumer<T> reader) {
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      T input = inputs.get();
      long time = THREADS.getCurrentThreadCpuTime();
      long bytes = THREADS.getCurrentThreadAllocatedBytes();
      try {
        reader.accept(input);
      } catch (InputException clear) {
        assertThat(clear.getMessage())
            .as("%s", input)
            .isNotBlank()
            .doesNotContain("Exception", "java.", "org.");
        refused++;
      } catch (RuntimeException | StackOverflowError crash) {
        throw new AssertionError(crash + " on this input:\n" + input, crash);
      }
      assertThat(THREADS.getCurrentThreadCpuTime() - time)
          .as("CPU time of %s", input)
          .isLessThan(MOST_NANOSECONDS);
      assertThat(THREADS.getCurrentThreadAllocatedBytes() - bytes)
          .as("allocation of %s", input)
          .isLessThan(MOST_BYTES);
    }
    assertThat(refused)
        .as("some inputs are refused, and some are not")
        .isStrictlyBetween(0, rounds);
  }

  @Test
  void problemFiles() {
    List<String> seeds =
        Stream.of("general", "qudit", "scaled")
            .map(name -> TextFile.read(REFERENCE.resolve(name + ".toml")))
            .toList();
    fuzz(ROUNDS, () -> damage(any(seeds)), text -> ProblemFile.parse(text, "p").resolve());
  }

  /** Changes and adds keys in problems that use every kind of operator, target and noise. */
  @Test
  void generalModels() {
    List<ProblemSpec> models =
        Stream.of("eigen encode mixed modulated noise phases phases-all spin subspace".split(" "))
            .map(name -> ProblemFile.read(REFERENCE.resolve("models/" + name + ".toml")).spec())
            .map(
                spec ->
                    Specs.change(
                        spec,
                        "noise.name=n & noise.operator=Z1 & noise.sigma=1 MHz & noise.spectrum= &"
                            + " noise.band= & noise.frequencies=[1 kHz, 1 MHz, 9 MHz] &"
                            + " noise.densities=[5, 1e-3, 1]"))
            .toList();
    Supplier<ProblemSpec> inputs =
        () -> {
          ProblemSpec spec = any(models);
          Table table = any(spec.tables());
          Table donor =
              any(
                  models.stream()
                      .flatMap(model -> model.tables(table.section()).stream())
                      .toList());
          String key = any(List.copyOf(donor.values().keySet()));
          String value = random.nextInt(4) == 0 ? donor.get(key) : damage(donor.get(key));
          return spec.replace(spec.tables(table.section()).indexOf(table), table.with(key, value));
        };
    fuzz(
        2 * ROUNDS,
        inputs,
        spec -> {
          spec.warnings();
          Problem problem = spec.resolve();
          Matrix kets = problem.target().inputs(problem.sites());
          double trace = problem.target() instanceof Target.Expectation ? 1 : kets.columns();
          assertThat(kets.norm()).isCloseTo(Math.sqrt(trace), within(1e-9));
          assertThat(problem.noises())
              .allMatch(noise -> Double.isFinite(noise.spectrum().density(1e-3)));
        });
  }

  @Test
  void valuesAtEveryKey() {
    List<String> seeds =
        List.of(
            "",
            "2",
            "[1, 2]",
            "[x, y]",
            "3 MHz",
            "5 ns",
            "h[1]; cz",
            "0.5 (X[i] + 1j a1)^2",
            "[[1, 0.5+1j], [0, 1]]",
            "eps^2");
    fuzz(
        5 * ROUNDS,
        () -> {
          Section section =
              any(Stream.of(Section.values()).filter(each -> !each.keys().isEmpty()).toList());
          Place place = new Place(section, 0, any(section.keys()));
          String old = Specs.PAIR.get(place);
          return Specs.PAIR.with(
              place, damage(old.isEmpty() || random.nextInt(4) == 0 ? any(seeds) : old));
        },
        ProblemSpec::resolve);
  }

  /** Formulas that are well formed, nested to any depth and then perhaps damaged, at any key. */
  @Test
  void formulas() {
    ProblemSpec named = Specs.change(Specs.PAIR, "parameters.g=5 MHz & parameters.n=2");
    List<String> places =
        List.of(
            "parameters.g=%s & drift.strength=g",
            "parameters.n=%s & system.levels=n",
            "drift.strength=%s",
            "drift.strength=1 MHz * (%s) & uncertainty.operator= & uncertainty.parameter=g",
            "line.controls=x, y & line.iq=true & line.response=%s",
            "control.slew=%s",
            "drift.envelope=[1, %s]",
            "drift.operator={%s} sum(N[i])",
            "target.gate=rx(%s)",
            "pulse.duration=%s",
            "pulse.step= & pulse.rate=%s & control.limit=1 / T");
    fuzz(
        4 * ROUNDS,
        () -> {
          String formula = formula(random.nextInt(random.nextInt(20) == 0 ? 25 : 4));
          return any(places).formatted(random.nextBoolean() ? formula : damage(formula));
        },
        changes -> {
          ProblemSpec spec = Specs.change(named, changes);
          assertThat(ProblemFile.text(spec)).isNotEmpty();
          spec.warnings();
          assertThat(spec.resolve().grid().duration()).isFinite();
        });
  }

  private String formula(int depth) {
    if (depth == 0) {
      return any(
          List.of(
              "g", "n", "T", "t", "pi", "0", "3", "1e300", "5 ns", "2 GS/s", "9 deg", "x1", "2j"));
    }
    String deep = formula(depth - 1);
    return random.nextBoolean()
        ? any(Operation.functions()) + "(" + deep + ")"
        : any(List.of("(%s+%s)", "%s-%s", "%s*%s", "%s/%s", "-%s^%s", "min(%s,%s)"))
            .formatted(formula(random.nextInt(Math.min(depth, 3))), deep);
  }

  @Test
  void pulseFiles() {
    Problem problem = ProblemFile.load(REFERENCE.resolve("qudit.toml"));
    String clean = TextFile.read(REFERENCE.resolve("qudit.csv"));
    List<String> seeds =
        List.of(clean, clean.replace(',', ';').replace('.', ','), clean.replace(',', ' '));
    fuzz(
        ROUNDS,
        () ->
            damage(any(seeds))
                .getBytes(
                    any(
                        List.of(
                            StandardCharsets.UTF_8,
                            StandardCharsets.UTF_16LE,
                            StandardCharsets.ISO_8859_1))),
        bytes ->
            assertThat(
                    Arrays.stream(
                        PulseFile.parse(TextFile.decode(bytes, "u"), "u", problem).toArray()))
                .allMatch(Double::isFinite));
  }

  @Test
  void savedWorkAndHistories() {
    String work = TextFile.read(FormatOneTest.FIXTURES.resolve("work.pulsewright"));
    fuzz(ROUNDS, () -> damage(work), text -> WorkFile.parse(text, "w"));
    String history = TextFile.read(FormatOneTest.FIXTURES.resolve("run/history.csv"));
    fuzz(ROUNDS, () -> damage(history), text -> HistoryFile.parse(text, "h"));
  }
}
