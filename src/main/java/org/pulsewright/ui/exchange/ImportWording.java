package org.pulsewright.ui.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import org.pulsewright.files.exchange.codec.ImportPrompts.Asked;
import org.pulsewright.files.exchange.codec.Question;

/** Rewords an import's sentences for the dialog: fields in place of flags, and files by name. */
record ImportWording(List<Path> files) {
  String of(String sentence) {
    String text = sentence;
    for (Question question : Question.values()) {
      String field = Matcher.quoteReplacement("“" + question.label() + "”");
      text =
          text.replaceAll("give " + question.flag() + " ", "set " + field + " to ")
              .replaceAll("with " + question.flag() + "\\b", "under " + field)
              .replaceAll("(?<![^ (])" + question.flag() + "\\b", field);
    }
    // Files of one name are told apart only by their folders.
    if (files.stream().map(Path::getFileName).distinct().count() == files.size()) {
      for (Path file : files) {
        text = text.replace(file.toString(), String.valueOf(file.getFileName()));
      }
    }
    return text;
  }

  List<String> sentences(List<String> sentences) {
    return sentences.stream().map(this::of).toList();
  }

  List<Asked> questions(List<Asked> questions) {
    return questions.stream()
        .map(
            asked ->
                new Asked(
                    asked.question(),
                    asked.choices(),
                    of(asked.reason()),
                    asked.known(),
                    asked.open(),
                    of(asked.fault())))
        .toList();
  }
}
