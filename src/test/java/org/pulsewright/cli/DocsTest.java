package org.pulsewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pulsewright.files.io.TextFile;
import org.pulsewright.files.problem.ProblemFile;
import org.pulsewright.model.spec.Section;

/**
 * Holds the README and the manual to the product. The {@code ./pulsewright} commands in a page's
 * {@code sh} blocks run in order, in a folder that holds only a copy of {@code assets}.
 */
class DocsTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  private static List<String> blocks(Path page, String language) {
    Pattern block = Pattern.compile("(?ms)^ *```" + language + "\n(.*?)^ *```");
    return block.matcher(TextFile.read(page)).results().map(match -> match.group(1)).toList();
  }

  /**
   * The arguments of each command. Lines that open the window or run other programs are left out.
   */
  private static List<List<String>> commands(Path page) {
    return blocks(page, "sh").stream()
        .flatMap(block -> block.replace("\\\n", " ").lines())
        .map(DocsTest::words)
        .filter(
            words ->
                words.size() > 1
                    && words.get(0).equals("./pulsewright")
                    && words.get(1).matches("-*[a-z]+"))
        .map(words -> words.subList(1, words.size()))
        .toList();
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .takeWhile(word -> !word.group().matches("[#|>&].*"))
        .map(
            word ->
                word.group(3) != null
                    ? word.group()
                    : word.group().substring(1, word.group().length() - 1))
        .toList();
  }

  @Test
  void problemFilesResolve() throws IOException {
    List<ProblemFile> files = new ArrayList<>();
    for (Path page : pages()) {
      blocks(page, "toml").stream()
          .filter(block -> block.contains("format = 1"))
          .forEach(block -> files.add(ProblemFile.parse(block, page.toString())));
    }
    assertThat(files).isNotEmpty().allSatisfy(ProblemFile::resolve);
  }

  @Test
  void everyKeyOfAProblemFileIsDescribed() {
    String page = TextFile.read(Path.of("docs/problem-files.md"));
    for (Section section : Section.values()) {
      assertThat(section.keys()).allSatisfy(key -> assertThat(page).contains("`" + key + "`"));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    assertThat(
            LINK.matcher(TextFile.read(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allSatisfy(target -> assertThat(target).exists());
  }

  @Test
  @Timeout(400)
  void commandsRun(@TempDir Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createDirectory(scratch.resolve("work"));
    Path log = scratch.resolve("log");
    Stream<Path> arguments = Stream.concat(Stream.of(Path.of("assets"), folder), pages().stream());
    Process process =
        ChildProcess.start(
            Reader.class, folder, log, arguments.map(Path::toAbsolutePath).toArray());
    try {
      assertThat(process.waitFor()).as(() -> TextFile.read(log)).isZero();
      assertThat(TextFile.read(log)).contains("optimize");
    } finally {
      process.destroyForcibly();
    }
  }

  /** Follows the pages in one JVM, whose working folder is the scratch folder. */
  static final class Reader {
    private Reader() {}

    /** Takes the assets, the working folder, and then the pages. */
    public static void main(String[] args) throws IOException {
      boolean failed = false;
      for (String page : List.of(args).subList(2, args.length)) {
        startAfresh(Path.of(args[0]), Path.of(args[1]));
        for (List<String> command : commands(Path.of(page))) {
          CommandRun run = CommandRun.of(command.toArray());
          System.out.println(Path.of(page).getFileName() + ": " + String.join(" ", command));
          if (run.status() != 0) {
            System.out.println("FAILED: " + run.err());
            failed = true;
          }
        }
      }
      System.exit(failed ? 1 : 0);
    }

    private static void startAfresh(Path assets, Path folder) throws IOException {
      try (Stream<Path> old = Files.walk(folder);
          Stream<Path> files = Files.walk(assets)) {
        for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
        for (Path file : files.toList()) {
          Files.copy(file, folder.resolve("assets").resolve(assets.relativize(file)).normalize());
        }
      }
    }
  }
}
