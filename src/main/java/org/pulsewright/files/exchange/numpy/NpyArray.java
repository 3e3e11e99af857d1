package org.pulsewright.files.exchange.numpy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pulsewright.text.InputException;
import org.pulsewright.text.Spelling;

/** An array in NumPy's .npy layout, of real numbers or of strings, with at most two axes. */
final class NpyArray {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y'};
  private static final int ALIGNMENT = 64;
  private static final int VERSION_BYTES = 2;
  private static final Charset UTF_32 = Charset.forName("UTF-32LE");
  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])(f[48]|[iu][1248]|U\\d{1,6})'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape': *\\( *(?:(\\d{1,9}) *,? *(?:(\\d{1,9}) *,? *)?)?\\)");

  private final String type;
  private final int rows;
  private final int columns;
  private final boolean byColumn;
  private final ByteBuffer data;

  private NpyArray(String type, int rows, int columns, boolean byColumn, ByteBuffer data) {
    this.type = type;
    this.rows = rows;
    this.columns = columns;
    this.byColumn = byColumn;
    this.data = data;
  }

  static boolean startsOne(byte[] bytes) {
    return bytes.length > MAGIC.length
        && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  /** Numbers in rows. With no shape, the array is a scalar. */
  static byte[] write(double[] values, int... shape) {
    byte[] data = new byte[values.length * Double.BYTES];
    littleEndian(data).asDoubleBuffer().put(values);
    return write("<f8", shape, data);
  }

  static byte[] write(List<String> texts, int... shape) {
    List<byte[]> encoded = texts.stream().map(text -> text.getBytes(UTF_32)).toList();
    int width = encoded.stream().mapToInt(text -> text.length).reduce(Integer.BYTES, Math::max);
    byte[] data = new byte[width * texts.size()];
    for (int i = 0; i < encoded.size(); i++) {
      System.arraycopy(encoded.get(i), 0, data, i * width, encoded.get(i).length);
    }
    return write("<U" + width / Integer.BYTES, shape, data);
  }

  private static byte[] write(String type, int[] shape, byte[] data) {
    String axes = Arrays.stream(shape).mapToObj(axis -> axis + ", ").collect(Collectors.joining());
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': (" + axes + "), }";
    int lead = MAGIC.length + VERSION_BYTES + Short.BYTES;
    String padded =
        header + " ".repeat(ALIGNMENT - 1 - (lead + header.length()) % ALIGNMENT) + "\n";
    byte[] bytes = new byte[lead + padded.length() + data.length];
    littleEndian(bytes)
        .put(MAGIC)
        .put(new byte[] {1, 0})
        .putShort((short) padded.length())
        .put(padded.getBytes(StandardCharsets.US_ASCII))
        .put(data);
    return bytes;
  }

  /** Reads an array. One of a single axis is a column, and a scalar is a column of one row. */
  static NpyArray read(byte[] bytes, String name) {
    int lengthAt = MAGIC.length + VERSION_BYTES;
    if (!startsOne(bytes) || bytes.length < lengthAt + Integer.BYTES) {
      throw new InputException(name + " is not a NumPy array.");
    }
    ByteBuffer buffer = littleEndian(bytes).position(lengthAt);
    int length =
        bytes[MAGIC.length] == 1 ? Short.toUnsignedInt(buffer.getShort()) : buffer.getInt();
    if (length < 0 || length > buffer.remaining()) {
      throw cutShort(name);
    }
    String header = new String(bytes, buffer.position(), length, StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      throw new InputException(
          "%s must hold real numbers or strings, on at most two axes, but is %s."
              .formatted(name, Spelling.quote(header.strip())));
    }
    ByteBuffer data = buffer.position(buffer.position() + length).slice();
    NpyArray array =
        new NpyArray(
            type.group(2),
            Integer.parseInt(Objects.requireNonNullElse(shape.group(1), "1")),
            Integer.parseInt(Objects.requireNonNullElse(shape.group(2), "1")),
            header.matches("(?s).*'fortran_order': *True.*"),
            data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN));
    double size = (double) array.rows * array.columns * array.width();
    if (size == 0 || size > data.remaining()) {
      throw cutShort(name);
    }
    return array;
  }

  /** The numbers, column by column. */
  List<double[]> columns(String name) {
    return IntStream.range(0, columns).mapToObj(column -> column(column, name)).toList();
  }

  List<String> texts(String name) {
    if (!isText()) {
      throw new InputException(name + " must hold strings, but holds numbers.");
    }
    Charset charset = data.order() == ByteOrder.BIG_ENDIAN ? Charset.forName("UTF-32BE") : UTF_32;
    return IntStream.range(0, rows * columns)
        .mapToObj(
            i -> charset.decode(data.slice(i * width(), width())).toString().replace("\0", ""))
        .toList();
  }

  boolean isText() {
    return type.startsWith("U");
  }

  private double[] column(int column, String name) {
    double[] values = new double[rows];
    for (int row = 0; row < rows; row++) {
      int at = width() * (byColumn ? column * rows + row : row * columns + column);
      values[row] =
          switch (type) {
            case "f8" -> data.getDouble(at);
            case "f4" -> data.getFloat(at);
            case "i8" -> (double) data.getLong(at);
            case "i4" -> data.getInt(at);
            case "i2" -> data.getShort(at);
            case "i1" -> data.get(at);
            case "u8" -> Double.parseDouble(Long.toUnsignedString(data.getLong(at)));
            case "u4" -> (double) Integer.toUnsignedLong(data.getInt(at));
            case "u2" -> Short.toUnsignedInt(data.getShort(at));
            case "u1" -> Byte.toUnsignedInt(data.get(at));
            default -> throw new InputException(name + " must hold numbers, but holds strings.");
          };
      if (!Double.isFinite(values[row])) {
        throw new InputException(
            "%s must hold finite numbers, but row %s is %s.".formatted(name, row + 1, values[row]));
      }
    }
    return values;
  }

  private int width() {
    return Integer.parseInt(type.substring(1)) * (isText() ? Integer.BYTES : 1);
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static InputException cutShort(String name) {
    return new InputException(name + " is empty or cut short.");
  }
}
