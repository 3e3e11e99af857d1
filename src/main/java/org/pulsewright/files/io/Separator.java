package org.pulsewright.files.io;

import java.util.ArrayList;
import java.util.List;
import org.pulsewright.text.Spelling;

/** What stands between the cells of a table, in the order of preference. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  BLANKS(' '),
  COMMA(',');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** The trimmed and unquoted cells of a line, without the empty ones at its end. */
  List<String> split(String line) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    boolean begun = false;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '"' && quoted && line.startsWith("\"", at + 1)) {
        cell.append(line.charAt(at++));
      } else if (c == '"' && (quoted || !begun)) {
        quoted = !quoted;
        begun = true;
      } else if (!quoted && (c == mark || (this == BLANKS && c == '\t'))) {
        add(cell.toString().strip(), cells);
        cell.setLength(0);
        begun = false;
      } else {
        cell.append(c);
        begun |= !Character.isWhitespace(c);
      }
    }
    add(cell.toString().strip(), cells);
    while (!cells.isEmpty() && Spelling.plain(cells.get(cells.size() - 1)).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Blanks come in runs, and also stand between a column's name and its unit. */
  private void add(String cell, List<String> cells) {
    if (this == BLANKS && !cells.isEmpty() && (cell.startsWith("(") || cell.startsWith("["))) {
      cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell);
    } else if (this != BLANKS || !cell.isEmpty()) {
      cells.add(cell);
    }
  }
}
