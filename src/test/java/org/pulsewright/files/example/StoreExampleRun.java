package org.pulsewright.files.example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pulsewright.concurrent.ExecutionContext;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.Iterates;
import org.pulsewright.files.run.IteratesFile;
import org.pulsewright.files.run.RunFolder;
import org.pulsewright.files.run.StoredRun;
import org.pulsewright.model.Problem;

/**
 * Copies run folders into assets/examples/runs, each under its own name: the pulse, and a thinned
 * history with the errors of the folder's iterates.
 */
public final class StoreExampleRun {
  private static final int FIRST_ROWS = 60;
  private static final int STRIDE = 20;
  private static final double MOST_SECONDS = 60;

  private StoreExampleRun() {}

  public static void main(String[] folders) throws IOException {
    for (String name : folders) {
      Path folder = Path.of(name);
      StoredRun run = RunFolder.read(folder);
      Problem problem = run.spec().resolve();
      List<Iterates.Iterate> iterates =
          IteratesFile.read(
              folder, problem, run.history(), damaged -> System.err.println(damaged.warning()));
      List<HistoryPoint> history =
          Iterates.merged(
              run.history(),
              Iterates.estimate(iterates, problem, MOST_SECONDS, ExecutionContext.onAllCores()));
      Path target = Path.of("assets", "examples", "runs").resolve(folder.getFileName());
      Files.createDirectories(target);
      RunFolder.writeProgress(target, Map.of(), problem, run.pulse(), thinned(history));
    }
  }

  private static List<HistoryPoint> thinned(List<HistoryPoint> history) {
    return IntStream.range(0, history.size())
        .filter(
            i ->
                i < FIRST_ROWS
                    || i % STRIDE == 0
                    || i == history.size() - 1
                    || matters(history.get(i - 1), history.get(i)))
        .mapToObj(history::get)
        .toList();
  }

  private static boolean matters(HistoryPoint before, HistoryPoint point) {
    return point.exact().isPresent()
        || point.errors().isPresent()
        || point.start() != before.start()
        || !point.stage().equals(before.stage());
  }
}
