package org.pulsewright;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;

/** Small problems of every kind that a file can describe, each fixed by a seed. */
public final class RandomProblems {
  private static final List<List<Integer>> LEVELS =
      List.of(
          List.of(2),
          List.of(3),
          List.of(4),
          List.of(2, 2),
          List.of(2, 3),
          List.of(3, 2),
          List.of(2, 2, 2));

  private final SplittableRandom random;
  private final List<Integer> levels;
  private final StringBuilder text = new StringBuilder("format = 1\nname = \"Random\"\n");

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
    levels = LEVELS.get(random.nextInt(LEVELS.size()));
  }

  public static String text(long seed) {
    return new RandomProblems(seed).write();
  }

  public static ProblemSpec spec(long seed) {
    return ProblemFile.parse(text(seed), "random problem " + seed).spec();
  }

  /** Amplitudes uniform within each control's limits. */
  public static Pulse pulse(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return new Pulse(
        problem.grid(),
        problem.controls().stream()
            .flatMapToDouble(
                c ->
                    random
                        .doubles(problem.grid().slices())
                        .map(x -> c.min() + x * (c.max() - c.min())))
            .toArray());
  }

  private String write() {
    line("[system]\nsites = %d\nlevels = %s", levels.size(), levels);
    for (int i = random.nextInt(3); i > 0; i--) {
      line("[[drift]]\noperator = \"%s\"\nstrength = \"%d MHz\"", hermitian(), between(-60, 60));
    }
    int controls = between(1, 3);
    for (char name = 'p'; name < 'p' + controls; name++) {
      line("[[control]]\nname = \"%s\"\noperator = \"%s\"", name, hermitian());
      line("min = \"%d MHz\"\nmax = \"%d MHz\"", between(-50, 5), between(10, 50));
    }
    if (random.nextBoolean()) {
      int t1 = between(20, 2000);
      line("[[decoherence]]\nt1 = \"%d ns\"\nt2 = \"%d ns\"", t1, between(t1 / 2, 2 * t1));
    }
    if (random.nextBoolean()) {
      line("[[decoherence]]\noperator = \"%s\"\ntime = \"%d ns\"", jump(), between(30, 500));
    }
    for (int j = random.nextInt(3); j >= 0; j--) {
      line("[[uncertainty]]\nname = \"e%s\"", (char) ('a' + j));
      if (random.nextInt(3) == 0) {
        String scaled = controls > 1 && random.nextBoolean() ? "\"p\", \"q\"" : "\"p\"";
        line("scales = [%s]\nsigma = \"%d %%\"", scaled, between(1, 20));
      } else {
        line("operator = \"%s\"\nsigma = \"%d MHz\"", hermitian(), between(1, 8));
      }
    }
    boolean gate = random.nextBoolean();
    line(
        gate ? "[target]\ngate = \"%s\"" : "[target]\ninitial = \"r\"\nstate = \"%s\"",
        gate ? pick("h", "qft", "t[1]; sx[last]") : pick("ghz", "w", "+"));
    line("[pulse]\nduration = \"%d ns\"\nslices = %d", between(2, 8), between(2, 6));
    line("[optimize]\norder = %d", random.nextInt(levels.size() < 3 ? 4 : 2));
    if (gate) {
      line("gate_states = \"%s\"", pick("all", "d+1", "three"));
    }
    return text.toString();
  }

  private String hermitian() {
    List<String> factors = new ArrayList<>();
    for (int site = 1; site <= levels.size(); site++) {
      if (random.nextBoolean()) {
        factors.add(pick("X", "Y", "Z", "N") + "[" + site + "]");
      }
    }
    String local = pick("X", "Y") + "[" + between(1, levels.size()) + "]";
    return factors.isEmpty() ? local : String.join(" ", factors) + pick("", " + 0.5 " + local);
  }

  private String jump() {
    return pick("adag[1]", "a[1] + 0.5j a[last]", "adag[1] a[last]", "a[last] + " + hermitian());
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
