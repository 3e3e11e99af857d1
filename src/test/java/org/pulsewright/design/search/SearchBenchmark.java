package org.pulsewright.design.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.Design;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.InitialGuess;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.spec.Keys;

/**
 * The share of seeds on which the default search solves problems that trap a plain GRAPE. Its
 * arguments are the number of seeds, and a pattern that the names of the problems must contain.
 */
public final class SearchBenchmark {
  static final Path FOLDER = Path.of("src/test/resources/search");
  private static final Pattern TO_REACH = Pattern.compile("# Fidelity to reach: (.+)");

  private SearchBenchmark() {}

  public static void main(String[] args) throws IOException {
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 10;
    Pattern names = Pattern.compile(args.length > 1 ? args[1] : "");
    System.out.println(
        "| Problem | To reach | Seeds that do | Worst | Most starts | Most seconds |");
    System.out.println("|---|---|---|---|---|---|");
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file :
          files
              .sorted()
              .filter(each -> names.matcher(each.getFileName().toString()).find())
              .toList()) {
        List<Design> designs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
          designs.add(design(file, seed, ExecutionContext.onAllCores()));
        }
        double toReach = toReach(file);
        System.out.printf(
            "| `%s` | %s | %d of %d | %.5f | %d | %.1f |%n",
            file.getFileName().toString().replace(".toml", ""),
            toReach,
            designs.stream().filter(design -> design.best().fidelity() >= toReach).count(),
            seeds,
            designs.stream().mapToDouble(design -> design.best().fidelity()).min().orElseThrow(),
            designs.stream()
                .flatMap(design -> design.history().stream())
                .mapToInt(HistoryPoint::start)
                .max()
                .orElseThrow(),
            designs.stream().mapToDouble(Design::seconds).max().orElseThrow());
      }
    }
  }

  static Design design(Path file, int seed, ExecutionContext execution) {
    Problem problem = ProblemFile.read(file).spec().with(Keys.SEED, String.valueOf(seed)).resolve();
    return Designer.run(problem, InitialGuess.RANDOM, execution, snapshot -> {});
  }

  static double toReach(Path file) throws IOException {
    Matcher line = TO_REACH.matcher(Files.readString(file));
    if (!line.find()) {
      throw new IllegalArgumentException(file + " does not say what fidelity to reach.");
    }
    return Double.parseDouble(line.group(1));
  }
}
