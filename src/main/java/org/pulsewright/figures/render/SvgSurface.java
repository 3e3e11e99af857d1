package org.pulsewright.figures.render;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pulsewright.analysis.map.Polyline;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.text.Numbers;

/** Writes SVG whose lines stay lines and whose text stays text, so that it can be edited. */
final class SvgSurface implements Picture {
  /** The reader's font is unknown, so widths are a generous guess, in font sizes. */
  private static final double LETTER_WIDTH = 0.58;

  private static final double BOLD_LETTER_WIDTH = 0.64;

  private final StringBuilder svg = new StringBuilder();
  private int clips;

  SvgSurface(int width, int height) {
    svg.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    open("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
        .set("width", width)
        .set("height", height)
        .set("viewBox", "0 0 " + width + " " + height)
        .set("font-family", "Helvetica, Arial, sans-serif")
        .set("stroke-linejoin", "round")
        .end(">");
    fill(new Box(0, 0, width, height).outline(), PAPER, 1);
  }

  @Override
  public void stroke(Polyline line, Pen pen) {
    open("polyline")
        .set("points", points(line))
        .set("fill", "none")
        .set("stroke", Palette.hex(pen.colour()))
        .set("stroke-width", pen.width());
    if (pen.opacity() < 1) {
      set("stroke-opacity", pen.opacity());
    }
    if (pen.dash() != Series.Dash.SOLID) {
      Stream<String> lengths = Arrays.stream(pen.dash().pattern()).mapToObj(SvgSurface::number);
      set("stroke-dasharray", lengths.collect(Collectors.joining(" ")));
    }
    end("/>");
  }

  @Override
  public void fill(Polyline outline, int colour, double opacity) {
    open("polygon")
        .set("points", points(outline))
        .set("fill", Palette.hex(colour))
        .set("fill-opacity", opacity)
        .end("/>");
  }

  @Override
  public void disc(double x, double y, double radius, int colour) {
    open("circle").set("cx", x).set("cy", y).set("r", radius);
    set("fill", Palette.hex(colour)).end("/>");
  }

  @Override
  public void text(String text, double x, double y, Type type, Anchor anchor) {
    open("text").set("x", x).set("y", y + BASELINE * type.size());
    set("font-size", type.size()).set("fill", Palette.hex(type.colour()));
    set(
        "text-anchor",
        switch (anchor) {
          case START -> "start";
          case MIDDLE, UPRIGHT -> "middle";
          case END -> "end";
        });
    if (anchor == Anchor.UPRIGHT) {
      set("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
    }
    if (type.bold()) {
      set("font-weight", "bold");
    }
    end(">" + escaped(text) + "</text>");
  }

  @Override
  public double width(String text, Type type) {
    return text.length() * type.size() * (type.bold() ? BOLD_LETTER_WIDTH : LETTER_WIDTH);
  }

  @Override
  public void image(BufferedImage image, Box box) {
    String data = Base64.getEncoder().encodeToString(PngSurface.encode(image));
    open("image").place(box).set("preserveAspectRatio", "none");
    set("xlink:href", "data:image/png;base64," + data).end("/>");
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    String id = "clip" + ++clips;
    open("clipPath").set("id", id).end(">");
    open("rect").place(box).end("/></clipPath>");
    open("g").set("clip-path", "url(#" + id + ")").end(">");
    drawing.run();
    end("</g>");
  }

  byte[] bytes() {
    return (svg + "</svg>\n").getBytes(StandardCharsets.UTF_8);
  }

  private SvgSurface open(String element) {
    svg.append('<').append(element);
    return this;
  }

  private SvgSurface place(Box box) {
    set("x", box.left()).set("y", box.top());
    return set("width", box.width()).set("height", box.height());
  }

  private SvgSurface set(String attribute, double value) {
    return set(attribute, number(value));
  }

  /** Values are all our own; users' text goes only between tags. */
  private SvgSurface set(String attribute, String value) {
    svg.append(' ').append(attribute).append("=\"").append(value).append('"');
    return this;
  }

  private void end(String closing) {
    svg.append(closing).append('\n');
  }

  private static String points(Polyline line) {
    return IntStream.range(0, line.size())
        .mapToObj(i -> number(line.x()[i]) + "," + number(line.y()[i]))
        .collect(Collectors.joining(" "));
  }

  private static String number(double value) {
    return Numbers.exact(Math.round(value * 100) / 100.0);
  }

  /** XML has no way to write control characters or lone surrogates, so they become spaces. */
  private static String escaped(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
