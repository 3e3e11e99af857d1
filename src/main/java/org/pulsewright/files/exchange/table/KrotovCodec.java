package org.pulsewright.files.exchange.table;

import java.util.regex.Pattern;
import org.pulsewright.files.exchange.codec.ImportSource;
import org.pulsewright.files.exchange.codec.Rows;

/** A table of Krotov or {@code numpy.savetxt}: a # header, and points that include both ends. */
public final class KrotovCodec extends TableCodec {
  private static final Pattern HEADER = Pattern.compile("(?m)^#(.*\\s)?(t|times?|tlist)\\s.*\\z");

  public KrotovCodec() {
    super(Rows.POINTS);
  }

  @Override
  public Evidence recognise(ImportSource source) {
    return Evidence.LAYOUT.when(source.headHas(HEADER));
  }
}
