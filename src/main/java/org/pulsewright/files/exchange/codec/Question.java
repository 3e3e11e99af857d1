package org.pulsewright.files.exchange.codec;

import java.util.List;
import java.util.stream.Stream;
import org.pulsewright.model.Unit;
import org.pulsewright.text.Keywords;

/** Something that a pulse file may leave unsaid. */
public enum Question {
  FROM("Format", "qutip"),
  COLUMNS("Columns", "x,y,length"),
  TIME_UNIT("Time unit", "ns"),
  AMPLITUDE_UNIT("Amplitude unit", "MHz"),
  DURATION("Duration", "500 us"),
  RATE("Sample rate", "2 GS/s"),
  PEAK("Rabi frequency at full scale", "10 kHz"),
  IMAGINARY("Imaginary part", "minus-y"),
  ROWS("Rows are", "slices"),
  CONTROLS("Controls", "x1,y1"),
  FIT("Time grid", "keep");

  private final String label;
  private final String example;

  Question(String label, String example) {
    this.label = label;
    this.example = example;
  }

  public String label() {
    return label;
  }

  public String example() {
    return example;
  }

  public String flag() {
    return "--" + Keywords.of(this);
  }

  /** Every answer, or nothing where the answer is free text or the asker knows the choices. */
  List<String> choices() {
    return switch (this) {
      case TIME_UNIT -> Unit.Kind.TIME.units().stream().map(Unit::symbol).toList();
      case AMPLITUDE_UNIT -> Unit.Kind.FREQUENCY.units().stream().map(Unit::symbol).toList();
      case IMAGINARY -> Stream.of(SampleScale.Imaginary.values()).map(Keywords::of).toList();
      case ROWS -> Stream.of(Rows.values()).map(Keywords::of).toList();
      case FIT -> Stream.of(GridFit.values()).map(Keywords::of).toList();
      case FROM, COLUMNS, DURATION, RATE, PEAK, CONTROLS -> List.of();
    };
  }
}
