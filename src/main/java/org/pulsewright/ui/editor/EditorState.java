package org.pulsewright.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.Placement;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.ui.editor.forms.Outline;

/**
 * What the editor shows.
 *
 * @param focus the qubit or link that the editor is narrowed to; empty for the whole problem
 * @param typedAt the field whose typing led here, if any did
 */
record EditorState(Outline outline, List<Integer> focus, Optional<Place> typedAt) {
  ProblemSpec spec() {
    return outline.spec();
  }

  /** Whether a table is on show. One that is being typed in stays, wherever it now acts. */
  boolean shows(Place table) {
    return focus.isEmpty()
        || isTypedIn(table)
        || outline.actsOn(spec().table(table.section(), table.index()), focus);
  }

  boolean isTypedIn(Place table) {
    return typedAt.map(Place::table).equals(Optional.of(table));
  }

  /** The indices of the tables of a section that are on show. */
  IntStream indices(Section section) {
    return IntStream.range(0, spec().tables(section).size())
        .filter(index -> shows(new Place(section, index, "")));
  }

  /** Whether a table in focus also stands for terms on other sites. */
  boolean isShared(Table table) {
    List<Placement> copies = outline.copies(table);
    return outline.actsOn(table, focus) && copies.size() > 1 && copies.get(0).index().isPresent();
  }
}
