package org.pulsewright.ui.editor;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.pulsewright.model.Limits;
import org.pulsewright.model.Problem;
import org.pulsewright.model.TimeGrid;
import org.pulsewright.model.Unit;
import org.pulsewright.model.formula.Quantity;
import org.pulsewright.model.spec.Choice;
import org.pulsewright.model.spec.Fault;
import org.pulsewright.model.spec.Formulas;
import org.pulsewright.model.spec.Key;
import org.pulsewright.model.spec.Keys;
import org.pulsewright.model.spec.Lenient;
import org.pulsewright.model.spec.ParameterEdits;
import org.pulsewright.model.spec.Place;
import org.pulsewright.model.spec.ProblemSpec;
import org.pulsewright.model.spec.Section;
import org.pulsewright.model.spec.Table;
import org.pulsewright.model.spec.ValueType;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;
import org.pulsewright.ui.caption.FieldNames;
import org.pulsewright.ui.editor.forms.ControlEdits;
import org.pulsewright.ui.editor.forms.LineEdits;
import org.pulsewright.ui.editor.forms.NumberDrag;
import org.pulsewright.ui.editor.forms.Outline;
import org.pulsewright.ui.editor.forms.ParameterNames;
import org.pulsewright.ui.editor.forms.Preset;
import org.pulsewright.ui.editor.forms.Presets;
import org.pulsewright.ui.editor.forms.SiteEdits;
import org.pulsewright.ui.editor.forms.TargetForms;
import org.pulsewright.ui.editor.forms.UsualTerms;
import org.pulsewright.ui.shell.Choosers;
import org.pulsewright.ui.workspace.Draft;
import org.pulsewright.ui.workspace.Latest;
import org.pulsewright.ui.workspace.Messages;
import org.pulsewright.ui.workspace.Workspace;

/** The state and the actions of the problem editor. Every action is an undo step of the draft. */
final class EditorModel {
  /** A problem holds one key of each of these groups, so typing one drops the others. */
  private static final List<List<Key<?>>> EXCLUSIVE =
      List.of(
          List.of(Keys.STEP, Keys.SLICES, Keys.RATE), List.of(Keys.INITIAL, Keys.INITIAL_DENSITY));

  private record Renaming(Place name, Outline from, ProblemSpec result) {}

  private final Workspace workspace;
  private final FieldQuota quota;
  private final SpectrumLoader spectra;
  private final Draft draft;
  private final ReadOnlyObjectWrapper<EditorState> view = new ReadOnlyObjectWrapper<>();
  private final Map<TargetForms.Kind, Table> earlierTargets = new EnumMap<>(TargetForms.Kind.class);
  private String editStatus = "";
  private Optional<Place> typing = Optional.empty();
  private Optional<Renaming> renaming = Optional.empty();
  private Consumer<Place> onNewParameter = place -> {};
  private BiConsumer<Integer, List<String>> onLoadLine = (index, controls) -> {};

  EditorModel(Workspace workspace, Choosers choosers) {
    this.workspace = workspace;
    quota = new FieldQuota(workspace.background());
    this.spectra = new SpectrumLoader(workspace, choosers);
    this.draft = workspace.draft();
    view.set(new EditorState(draft.outline(), List.of(), typing));
    draft.specProperty().subscribe((before, spec) -> follow(draft.outline()));
  }

  EditorState view() {
    return view.get();
  }

  ReadOnlyObjectProperty<EditorState> viewProperty() {
    return view.getReadOnlyProperty();
  }

  /** The problem in numbers, unless it has faults. */
  Optional<Problem> problem() {
    return draft.problem();
  }

  /** The faults and the size of the problem, which follow an edit a moment later. */
  ReadOnlyObjectProperty<Draft.Resolution> resolutionProperty() {
    return draft.resolutionProperty();
  }

  /** The messages of the faults whose places pass a test, a line to each. */
  String faults(Predicate<Place> where) {
    return messages(resolutionProperty().get().faults(), where);
  }

  /** The same for warnings. */
  String warnings(Predicate<Place> where) {
    return messages(resolutionProperty().get().warnings(), where);
  }

  private static String messages(List<Fault> faults, Predicate<Place> where) {
    return faults.stream()
        .filter(fault -> where.test(fault.place()))
        .map(fault -> FieldNames.inWords(fault.message()))
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  /** The values that a field offers. */
  List<Choice> choices(Place place) {
    int count = Math.max(1, view().outline().count());
    int states = Lenient.items(view().spec().get(Keys.BASIS)).size();
    if (place.is(Keys.GATE)) {
      return TargetForms.gates(
          states < 2 ? count : Integer.numberOfTrailingZeros(Integer.highestOneBit(states)));
    }
    if (place.is(Keys.PARAMETER)) {
      return presets().more(place.section()).stream()
          .map(
              preset ->
                  new Choice(
                      preset.title(),
                      formulas().value(preset.title()).map(Quantity::toString).orElse("")))
          .toList();
    }
    return place.is(Keys.INITIAL) || place.is(Keys.STATE)
        ? TargetForms.states(count)
        : place.declaration().map(Key::choices).orElse(List.of());
  }

  /** What an empty field comes to, where another one decides that. */
  Optional<String> derived(Place place) {
    Optional<TimeGrid> grid = draft.problem().map(Problem::grid);
    return place.is(Keys.STEP)
        ? grid.map(known -> Unit.Kind.TIME.format(known.step()))
        : grid.filter(any -> place.is(Keys.SLICES)).map(known -> Integer.toString(known.slices()));
  }

  /** A slot for work that the editor waits for. */
  Latest newSlot() {
    return workspace.background().urgent();
  }

  FieldQuota quota() {
    return quota;
  }

  /** Takes a field's text. Typing on in one field is one undo step, until {@link #leaveField}. */
  void type(Place place, String text) {
    // A blank value is the same as none, and would remove the parameter under the caret.
    if (place.section() == Section.PARAMETERS && text.isBlank()) {
      return;
    }
    typing = Optional.of(place);
    draft.edit(
        labelOf(place),
        place.section() == Section.CONTROL && place.is(Keys.NAME)
            ? renamed(place, text)
            : with(draft.spec(), place, text),
        place);
    typing = Optional.empty();
  }

  /**
   * Each letter renames from the name that the typing began with, which passes over names that are
   * blank or taken.
   */
  private ProblemSpec renamed(Place name, String text) {
    Outline from =
        renaming
            .filter(last -> last.name().equals(name) && last.result().equals(draft.spec()))
            .map(Renaming::from)
            .orElse(draft.outline());
    ProblemSpec result = ControlEdits.rename(from, name.index(), text);
    renaming = Optional.of(new Renaming(name, from, result));
    return result;
  }

  void leaveField() {
    workspace.undo().endGesture();
  }

  void choose(Place place, String value) {
    draft.edit(labelOf(place), chosen(draft.spec(), place, value));
  }

  /** A drag of one number, which is one undo step. The caller must end it. */
  final class Drag {
    private final Formulas before = formulas();
    private final Place place;
    private final NumberDrag number;
    private final Draft.Drag gesture;

    private Drag(NumberDrag number) {
      this.place = number.place();
      this.number = number;
      this.gesture = draft.beginDrag(labelOf(place));
    }

    /** Moves to a distance in pixels from where the drag began. */
    void moveTo(double pixels) {
      gesture.moveTo(
          NumberDrag.withCoherenceKept(
              before, chosen(before.spec(), place, number.at(pixels)), place));
    }

    void end() {
      gesture.end();
    }
  }

  /** Where the number is written that a drag of a field moves. Empty where there is none. */
  Optional<Place> draggedBy(Place place) {
    return number(place).map(NumberDrag::place);
  }

  /** Empty where the field holds no number. */
  Optional<Drag> beginDrag(Place place) {
    return number(place).map(Drag::new);
  }

  private Optional<NumberDrag> number(Place place) {
    String fallback = derived(place).orElse(place.declaration().map(Key::defaultValue).orElse(""));
    return NumberDrag.of(formulas(), place, fallback);
  }

  Formulas formulas() {
    return view().outline().formulas();
  }

  /** Whether a field holds one number, which could be a parameter. */
  boolean canBeNamed(Place place) {
    return place
            .declaration()
            .map(key -> key.type().measure())
            .filter(
                measure ->
                    measure != ValueType.Measure.NONE && measure != ValueType.Measure.NOTATION)
            .isPresent()
        && formulas().number(place).isPresent()
        && (!place.declaration().orElseThrow().type().layout().holdsNumbers()
            || Lenient.items(draft.spec().get(place)).size() == 1);
  }

  /** Turns a field's number into a parameter. */
  void makeParameter(Place place) {
    String name = ParameterNames.proposed(view().outline(), place);
    draft.edit("make " + name + " a parameter", ParameterEdits.extract(draft.spec(), place, name));
    onNewParameter.accept(Place.parameter(name));
  }

  void addParameter() {
    Place place = Place.parameter(ParameterEdits.freeName(formulas(), "value"));
    draft.edit("add parameter", draft.spec().with(place, "1"));
    onNewParameter.accept(place);
  }

  void setOnNewParameter(Consumer<Place> action) {
    onNewParameter = action;
  }

  /** Throws an {@link InputException} for a name that is not allowed or is taken. */
  void renameParameter(String name, String wanted) {
    draft.edit("rename " + name, ParameterEdits.rename(formulas(), name, wanted));
  }

  void removeParameter(String name) {
    int uses = formulas().uses(name).size();
    String value = draft.spec().get(Place.parameter(name)).strip();
    draft.edit("remove " + name, ParameterEdits.remove(formulas(), name));
    if (uses > 0) {
      tellOfEdit(
          "Removed %s, and wrote %s in %s.".formatted(name, value, Spelling.count(uses, "field")));
    }
  }

  /** Adds a coupling between two sites that have none, and narrows the editor to them. */
  void couple(int one, int other) {
    List<Integer> pair = List.of(Math.min(one, other), Math.max(one, other));
    if (!view().outline().couplings().contains(pair)) {
      add(new Presets(view().outline(), pair).coupling());
    }
    focusOn(pair);
  }

  void loadSpectrum(Place noise) {
    spectra.load(noise);
  }

  /**
   * Loads a measured line for the controls on show that have none, or else in place of the first of
   * their lines.
   */
  void loadLine() {
    List<String> bare = LineEdits.withoutLine(view().outline(), presets().driven());
    if (bare.isEmpty()) {
      loadLine(view().indices(Section.LINE).findFirst().orElse(0));
    } else {
      onLoadLine.accept(view().spec().tables(Section.LINE).size(), bare);
    }
  }

  /** Loads a measured response in place of a line's own. */
  void loadLine(int index) {
    onLoadLine.accept(
        index, Lenient.items(view().spec().table(Section.LINE, index).get(Keys.LINE_CONTROLS)));
  }

  /** The action takes the index of the line and the controls to propose. */
  void setOnLoadLine(BiConsumer<Integer, List<String>> action) {
    onLoadLine = action;
  }

  void focusOn(List<Integer> sites) {
    view.set(new EditorState(view().outline(), sites, Optional.empty()));
  }

  Presets presets() {
    return new Presets(view().outline(), view().focus());
  }

  void add(Preset preset) {
    apply("add " + preset.title(), preset);
  }

  void rewrite(Preset form) {
    apply("change of form", form);
  }

  private void apply(String label, Preset preset) {
    try {
      draft.edit(label, preset.change().get());
    } catch (InputException refused) {
      workspace.messages().warn(Messages.describe(refused));
    }
  }

  void remove(Place table) {
    String title = UsualTerms.titleOf(draft.spec().table(table.section(), table.index()));
    draft.edit(
        "remove " + title,
        table.section() == Section.LINE
            ? LineEdits.remove(draft.outline(), table.index())
            : draft.spec().remove(table.section(), table.index()));
  }

  /** Gives the qubit or link in focus its own copy of a repeated table. */
  void separate(Place table) {
    List<Integer> focus = view().focus();
    draft.edit(
        "separate " + Outline.describe(focus), SiteEdits.separate(view().outline(), table, focus));
  }

  void addSite() {
    if (view().outline().count() < Limits.SITES) {
      draft.edit("add qubit", SiteEdits.add(view().outline()));
    }
  }

  /** Removes the qubit in focus, or else the last. One always stays. */
  void removeSite() {
    EditorState before = view();
    if (before.outline().count() < 2) {
      return;
    }
    int site = before.focus().size() == 1 ? before.focus().get(0) : before.outline().count() - 1;
    focusOn(List.of());
    draft.edit("remove qubit " + (site + 1), SiteEdits.remove(before.outline(), site));
    int dropped = before.spec().tables().size() - draft.spec().tables().size();
    if (dropped > 0) {
      tellOfEdit(
          "Removed qubit %s with %s on it.".formatted(site + 1, Spelling.count(dropped, "term")));
    }
  }

  void setLevelsInFocus(int levels) {
    draft.edit("change of levels", SiteEdits.withLevels(view().outline(), view().focus(), levels));
  }

  /** Turns to another kind of target. Turning back finds the target as it was left. */
  void setTargetKind(TargetForms.Kind kind) {
    Table old = draft.spec().table(Section.TARGET, 0);
    Table earlier = earlierTargets.get(kind);
    if (!old.values().isEmpty()) {
      earlierTargets.put(TargetForms.Kind.of(old), old);
    }
    draft.edit(
        "change of target",
        earlier != null ? draft.spec().add(earlier) : TargetForms.turnInto(view().outline(), kind));
  }

  /** Shows a status until the problem next changes, as it does by undo. */
  private void tellOfEdit(String status) {
    editStatus = status;
    workspace.messages().status(status);
  }

  private void follow(Outline outline) {
    if (workspace.messages().statusProperty().get().equals(editStatus)) {
      workspace.messages().status("");
    }
    List<Integer> focus = view().focus();
    boolean unlinked =
        focus.size() > 1
            && typing.isEmpty()
            && view().outline().links().contains(focus)
            && !outline.links().contains(focus);
    boolean stays = !unlinked && focus.stream().allMatch(site -> site < outline.count());
    boolean sameProblem = typing.isPresent() || outline.spec().name().equals(view().spec().name());
    if (!sameProblem || outline.count() != view().outline().count()) {
      earlierTargets.clear();
    }
    view.set(new EditorState(outline, stays && sameProblem ? focus : List.of(), typing));
  }

  private static ProblemSpec with(ProblemSpec spec, Place place, String text) {
    ProblemSpec changed = spec;
    for (List<Key<?>> group : EXCLUSIVE) {
      for (Key<?> rival : group) {
        if (!text.isBlank() && !place.is(rival) && group.stream().anyMatch(place::is)) {
          changed = changed.with(rival, "");
        }
      }
    }
    return changed.with(place, text);
  }

  /** Unlike typing, choosing an order also gives the new orders their weights. */
  private static ProblemSpec chosen(ProblemSpec spec, Place place, String value) {
    return place.is(Keys.ORDER) && value.matches("\\d{1,2}")
        ? spec.withOrder(Integer.parseInt(value))
        : with(spec, place, value);
  }

  private static String labelOf(Place place) {
    return "change of "
        + (place.section() == Section.PARAMETERS ? place.key() : place.key().replace('_', ' '));
  }
}
