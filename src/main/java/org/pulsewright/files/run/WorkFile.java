package org.pulsewright.files.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.pulsewright.design.run.HistoryPoint;
import org.pulsewright.design.run.PulseErrors;
import org.pulsewright.files.io.AtomicFile;
import org.pulsewright.files.io.Formats;
import org.pulsewright.files.io.Json;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.model.Problem;
import org.pulsewright.model.Pulse;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.SpecException;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.Table.Comment;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/**
 * The window's saved work, as one JSON file. Problems are stored value by value and pulses in
 * rad/ns, so that even a half-typed problem comes back exactly as it was.
 */
public final class WorkFile {
  public static final String EXTENSION = ".pulsewright";

  private static final String KIND = "pulsewright-work";

  private WorkFile() {}

  public static void write(Path file, SavedWork work) {
    AtomicFile.write(file, text(work));
  }

  public static SavedWork read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  public static String text(SavedWork work) {
    return Json.text(
        object(
            Formats.KEY,
            Formats.CURRENT,
            "kind",
            KIND,
            "problem",
            specJson(work.spec()),
            "view",
            new TreeMap<>(work.view()),
            "runs",
            work.runs().stream().map(WorkFile::runJson).toList()));
  }

  public static SavedWork parse(String text, String source) {
    Json json = Json.parse(text, source);
    if (json.has(Formats.KEY)) {
      Formats.requireKnown(json.get(Formats.KEY).whole(), source);
    }
    if (!json.has("kind") || !json.get("kind").string().equals(KIND)) {
      throw new InputException(source + ": This is not work saved by Pulsewright.");
    }
    return new SavedWork(
        spec(json.get("problem")),
        json.get("runs").items().stream().map(WorkFile::run).toList(),
        texts(json.get("view")));
  }

  private static Object specJson(ProblemSpec spec) {
    List<Object> tables = new ArrayList<>();
    for (Table table : spec.tables()) {
      Map<String, Object> comments = new TreeMap<>();
      table
          .comments()
          .forEach(
              (key, comment) ->
                  comments.put(key, object("above", comment.above(), "beside", comment.beside())));
      tables.add(
          object("table", table.section().key(), "values", table.values(), "comments", comments));
    }
    return tables;
  }

  private static ProblemSpec spec(Json json) {
    return new ProblemSpec(json.items().stream().map(WorkFile::table).toList());
  }

  private static Table table(Json json) {
    Map<String, Comment> comments = new HashMap<>();
    for (String key : json.get("comments").keys()) {
      Json comment = json.get("comments").get(key);
      comments.put(
          key,
          new Comment(
              comment.get("above").items().stream().map(Json::string).toList(),
              comment.get("beside").string()));
    }
    return new Table(
        json.get("table").choice(Section.values(), Section::key),
        texts(json.get("values")),
        comments);
  }

  private static Object runJson(SavedWork.Run run) {
    StoredRun stored = run.stored();
    Pulse pulse = stored.pulse();
    Map<String, Object> json =
        object(
            "name", run.name(),
            "colour", run.colour(),
            "ticked", run.ticked(),
            "notes", new TreeMap<>(run.notes()),
            "problem", specJson(stored.spec()),
            "pulse_rad_per_ns",
                IntStream.range(0, pulse.controls()).mapToObj(pulse::waveform).toList(),
            "history", stored.history().stream().map(WorkFile::pointJson).toList());
    json.put("errors", errorsJson(stored.history()));
    stored.result().ifPresent(result -> json.put("result", result.toJson()));
    return json;
  }

  private static SavedWork.Run run(Json json) {
    ProblemSpec spec = spec(json.get("problem"));
    Problem problem;
    try {
      problem = spec.resolve();
    } catch (SpecException invalid) {
      throw json.get("problem").wrong(invalid.faults().get(0).toString());
    }
    StoredRun stored =
        new StoredRun(
            spec,
            pulse(json.get("pulse_rad_per_ns"), problem),
            history(json),
            json.has("result")
                ? Optional.of(RunResult.fromJson(json.get("result")))
                : Optional.empty());
    return new SavedWork.Run(
        json.get("name").string(),
        stored,
        json.get("colour").whole(),
        json.get("ticked").bool(),
        texts(json.get("notes")));
  }

  static Pulse pulse(Json json, Problem problem) {
    List<List<Json>> waveforms = json.items().stream().map(Json::items).toList();
    int slices = problem.grid().slices();
    if (waveforms.size() != problem.controls().size()
        || waveforms.stream().anyMatch(waveform -> waveform.size() != slices)) {
      throw json.expected(
          Spelling.count(problem.controls().size(), "waveform")
              + " of "
              + Spelling.count(slices, "slice"));
    }
    return new Pulse(
        problem.grid(),
        waveforms.stream().flatMap(List::stream).mapToDouble(Json::number).toArray());
  }

  /**
   * A list, and not an object, since there are thousands. The exact value is left off if unknown.
   */
  private static Object pointJson(HistoryPoint point) {
    List<Object> row =
        new ArrayList<>(
            List.of(
                point.iteration(),
                point.seconds(),
                point.start(),
                point.stage(),
                point.estimate()));
    point.exact().ifPresent(row::add);
    return row;
  }

  /** A row for each point that has them: its place in the history, infidelity and mean error. */
  private static Object errorsJson(List<HistoryPoint> history) {
    List<Object> rows = new ArrayList<>();
    for (int i = 0; i < history.size(); i++) {
      int place = i;
      history
          .get(i)
          .errors()
          .ifPresent(at -> rows.add(List.of(place, at.infidelity(), at.meanError())));
    }
    return rows;
  }

  private static List<HistoryPoint> history(Json run) {
    List<HistoryPoint> history =
        new ArrayList<>(run.get("history").items().stream().map(WorkFile::point).toList());
    for (Json json : run.has("errors") ? run.get("errors").items() : List.<Json>of()) {
      List<Json> row = json.items();
      int place = row.size() < 3 ? -1 : row.get(0).whole();
      if (place < 0 || place >= history.size()) {
        throw json.expected("a place in the history, its infidelity and mean error");
      }
      PulseErrors errors = new PulseErrors(row.get(1).numberOrNaN(), row.get(2).numberOrNaN());
      history.set(place, history.get(place).withErrors(Optional.of(errors)));
    }
    return history;
  }

  private static HistoryPoint point(Json json) {
    List<Json> row = json.items();
    if (row.size() < 5) {
      throw json.expected("an iteration, its seconds, start, stage and estimate");
    }
    return new HistoryPoint(
        row.get(0).whole(),
        row.get(1).number(),
        row.get(2).whole(),
        row.get(3).string(),
        row.get(4).numberOrNaN(),
        row.stream().skip(5).mapToDouble(Json::numberOrNaN).findFirst());
  }

  private static Map<String, String> texts(Json json) {
    Map<String, String> texts = new LinkedHashMap<>();
    json.keys().forEach(key -> texts.put(key, json.get(key).string()));
    return texts;
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i].toString(), keysAndValues[i + 1]);
    }
    return object;
  }
}
