package org.pulsewright.figures.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.pulsewright.figures.spec.Axis;
import org.pulsewright.figures.spec.ColourMap;
import org.pulsewright.figures.spec.Figure;
import org.pulsewright.figures.spec.Mark;
import org.pulsewright.figures.spec.Plot;
import org.pulsewright.figures.spec.Series;
import org.pulsewright.text.InputException;
import org.w3c.dom.NodeList;

class FigureFormatTest {
  private static Figure curve(String name, Axis y, double... values) {
    double[] x = IntStream.range(0, values.length).asDoubleStream().toArray();
    Series series = Series.line(name, 0, x, values);
    return Figure.of(Plot.of(name, Axis.linear("Time", "ns"), y, List.of(series)));
  }

  private static List<String> texts(Figure figure) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(FigureFormat.SVG.bytes(figure)))
            .getElementsByTagName("text");
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  @Test
  void usersTextStaysTextInSvg() throws Exception {
    Figure figure = curve("</text><b a=\"&\">\u0001", Axis.linear("y", ""), 1, 2);

    assertThat(texts(figure)).contains("</text><b a=\"&\"> ", "Time (ns)");
  }

  @Test
  void aLogAxisIsLabelledInPowersOfTenAndSurvivesZero() throws Exception {
    assertThat(texts(curve("a", Axis.log("Error", ""), 1, 1e-4, 0, Double.NaN)))
        .contains("1", "10⁻²", "10⁻⁴");
  }

  @Test
  void emptyAndFlatDataStillGetAxes() throws Exception {
    assertThat(texts(curve("a", Axis.log("Error", "")))).contains("Error");
    assertThat(texts(curve("a", Axis.linear("F", ""), 1, 1))).contains("1.00");
  }

  @Test
  void theTableHasAColumnPerAxisAndNoFormula() {
    byte[] csv = FigureFormat.CSV.bytes(curve("=1+1", Axis.linear("F", ""), 0.5, 0.25));

    List<String> lines = new String(csv, StandardCharsets.UTF_8).lines().toList();
    assertThat(lines).hasSize(3).first().isEqualTo("plot,series,drawn as,Time (ns),F");
    assertThat(lines.get(2)).endsWith(",line,1,0.25").doesNotStartWith("=").doesNotContain(",=");
  }

  @Test
  void aHeatMapHasItsFirstIndexAlongXAndItsSecondUpwards() throws IOException {
    double[] steps = {0, 1, 2, 3};
    double[][] values = {{0, 0, 0, 0}, {0, 0, 0, 0}, {1, 1, 0, 0}, {1, 1, 0, 0}};
    Axis axis = Axis.linear("e", "").between(0, 3);
    Mark map =
        new Mark.HeatMap(
            steps,
            steps,
            values,
            Axis.linear("F", "").between(0, 1),
            ColourMap.RISING,
            Mark.HeatMap.Layout.SMOOTH);

    byte[] png = FigureFormat.PNG.bytes(Figure.of(Plot.of("", axis, axis, List.of(map))));

    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    int right = image.getWidth() * 3 / 4;
    assertThat(image.getRGB(right, image.getHeight() * 3 / 4) & 0xffffff)
        .isEqualTo(Palette.heat(ColourMap.RISING, 1));
    assertThat(image.getRGB(right, image.getHeight() / 6) & 0xffffff)
        .isEqualTo(Palette.heat(ColourMap.RISING, 0));
  }

  @Test
  void anUnknownExtensionIsRefused() {
    assertThat(FigureFormat.of(Path.of("a.SVG"))).isEqualTo(FigureFormat.SVG);
    assertThatThrownBy(() -> FigureFormat.of(Path.of("a.pdf")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a.pdf");
  }
}
