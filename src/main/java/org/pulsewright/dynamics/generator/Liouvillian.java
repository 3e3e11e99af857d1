package org.pulsewright.dynamics.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pulsewright.model.Sites;
import org.pulsewright.numerics.linalg.Matrix;
import org.pulsewright.numerics.tensor.SparseMap;

/**
 * A term's action on density matrices, as a sparse real matrix in the {@link HermitianBasis}. Entry
 * (e, f) is tr(E_e 𝓛(E_f)). Only nonzero entries of operators and basis elements are visited, so a
 * cavity with many levels is as cheap as it is sparse.
 */
final class Liouvillian {
  /** Terms on at most so many states are always tabulated, and others if it takes few products. */
  private static final int SMALL_DIMENSION = 16;

  private static final double MOST_PRODUCTS = 2.5e7;

  /** About the nonzero entries of one site's basis element, on average. */
  private static final double ENTRIES_PER_SITE = 2.5;

  /** Changing the basis leaves entries of about this relative size in place of zeros. */
  private static final double ROUND_OFF = 4e-15;

  private record Entry(int row, int column, double re, double im) {}

  private final int dimension;

  /** The entries of each basis element. */
  private final List<List<Entry>> elements;

  /** For each matrix unit, the entries that elements have there; their row names the element. */
  private final List<List<Entry>> units = new ArrayList<>();

  private final double[] image;
  private final BitSet touched = new BitSet();

  private Liouvillian(List<Integer> sites, Sites system) {
    dimension = system.dimension(sites);
    List<List<Entry>> product = List.of(List.of(new Entry(0, 0, 1, 0)));
    for (int site : sites) {
      product = extended(product, system.levels(site));
    }
    elements = product;
    elements.forEach(element -> units.add(new ArrayList<>()));
    for (int e = 0; e < elements.size(); e++) {
      for (Entry entry : elements.get(e)) {
        units.get(entry.row * dimension + entry.column).add(new Entry(e, 0, entry.re, entry.im));
      }
    }
    image = new double[elements.size()];
  }

  /** Whether the matrix is sparse enough to beat dense products with ρ. */
  static boolean isAffordable(GeneratorTerm term) {
    int dimension = term.matrix().rows();
    if (dimension <= SMALL_DIMENSION) {
      return true;
    }
    double products = (double) dimension * Math.max(dimension, count(term.matrix()));
    for (GeneratorTerm.Sandwich jump : term.jumps()) {
      products += count(jump.left()) * count(jump.right());
    }
    return products * Math.pow(ENTRIES_PER_SITE, 2 * term.sites().size()) <= MOST_PRODUCTS;
  }

  static SparseMap of(GeneratorTerm term, Sites system) {
    return new Liouvillian(term.sites(), system).tabulate(term);
  }

  /** 𝓛(ρ) is the Hermitian part of 2 (Aρ + Σ LρR†), and coordinates see only that part. */
  private SparseMap tabulate(GeneratorTerm term) {
    List<List<List<Entry>>> lefts = new ArrayList<>(List.of(columns(term.matrix())));
    List<List<List<Entry>>> rights = new ArrayList<>(List.of(columns(Matrix.identity(dimension))));
    for (GeneratorTerm.Sandwich jump : term.jumps()) {
      lefts.add(columns(jump.left()));
      rights.add(columns(jump.right()));
    }
    Map<Long, Double> entries = new HashMap<>();
    double largest = 0;
    for (int f = 0; f < elements.size(); f++) {
      for (Entry rho : elements.get(f)) {
        for (int i = 0; i < lefts.size(); i++) {
          addProduct(lefts.get(i).get(rho.row), rho, rights.get(i).get(rho.column));
        }
      }
      for (int e = touched.nextSetBit(0); e >= 0; e = touched.nextSetBit(e + 1)) {
        largest = Math.max(largest, Math.abs(image[e]));
        if (Math.abs(image[e]) > ROUND_OFF * largest) {
          entries.put((long) e * elements.size() + f, image[e]);
        }
        image[e] = 0;
      }
      touched.clear();
    }
    double negligible = ROUND_OFF * largest;
    entries.values().removeIf(value -> Math.abs(value) <= negligible);
    return SparseMap.of(StateSpace.DENSITY.axes(term.sites()), elements.size(), entries);
  }

  private void addProduct(List<Entry> leftColumn, Entry rho, List<Entry> rightColumn) {
    for (Entry left : leftColumn) {
      double x = left.re * rho.re - left.im * rho.im;
      double y = left.re * rho.im + left.im * rho.re;
      for (Entry right : rightColumn) {
        double re = x * right.re + y * right.im;
        double im = y * right.re - x * right.im;
        for (Entry element : units.get(left.row * dimension + right.row)) {
          image[element.row] += 2 * (element.re * re + element.im * im);
          touched.set(element.row);
        }
      }
    }
  }

  /** Each element times each of one more site. */
  private static List<List<Entry>> extended(List<List<Entry>> elements, int levels) {
    List<List<Entry>> products = new ArrayList<>();
    for (List<Entry> element : elements) {
      for (int e = 0; e < levels * levels; e++) {
        List<Entry> product = new ArrayList<>();
        for (Entry b : gellMann(levels, e / levels, e % levels)) {
          for (Entry a : element) {
            product.add(
                new Entry(
                    a.row * levels + b.row,
                    a.column * levels + b.column,
                    a.re * b.re - a.im * b.im,
                    a.re * b.im + a.im * b.re));
          }
        }
        products.add(product);
      }
    }
    return products;
  }

  private static List<Entry> gellMann(int levels, int r, int c) {
    double half = Math.sqrt(0.5);
    if (r != c) {
      return r < c
          ? List.of(new Entry(r, c, half, 0), new Entry(c, r, half, 0))
          : List.of(new Entry(r, c, 0, half), new Entry(c, r, 0, -half));
    }
    double scale = 1 / Math.sqrt(r == 0 ? levels : r * (r + 1.0));
    List<Entry> diagonal = new ArrayList<>();
    for (int i = 0; i < (r == 0 ? levels : r + 1); i++) {
      diagonal.add(new Entry(i, i, r > 0 && i == r ? -r * scale : scale, 0));
    }
    return diagonal;
  }

  private static List<List<Entry>> columns(Matrix matrix) {
    List<List<Entry>> columns = new ArrayList<>();
    for (int c = 0; c < matrix.columns(); c++) {
      columns.add(new ArrayList<>());
      for (int r = 0; r < matrix.rows(); r++) {
        if (matrix.re(r, c) != 0 || matrix.im(r, c) != 0) {
          columns.get(c).add(new Entry(r, c, matrix.re(r, c), matrix.im(r, c)));
        }
      }
    }
    return columns;
  }

  private static double count(Matrix matrix) {
    return (double) Arrays.stream(matrix.toArray()).filter(part -> part != 0).count();
  }
}
