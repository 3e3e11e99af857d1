package org.pulsewright.model.expression;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.pulsewright.model.Operator;
import org.pulsewright.model.Sites;

/** An operator as written, with its parentheses multiplied out: a sum of products. */
public record OperatorExpression(List<Product> products) {
  /** An operator on one site. */
  public enum Symbol {
    I,
    A,
    ADAG,
    N,
    X,
    Y,
    Z,
    SX,
    SY,
    SZ,
    SP,
    SM,
    KET_BRA
  }

  /** A symbol at a site. The levels are those of |ket⟩⟨bra|, and 0 for every other symbol. */
  public record Factor(Symbol symbol, SiteReference site, int ket, int bra) {}

  /** A coefficient times factors, in the order written. */
  public record Product(Complex coefficient, List<Factor> factors) {
    public Product {
      factors = List.copyOf(factors);
    }
  }

  public OperatorExpression {
    products = List.copyOf(products);
  }

  /** On a system of so many sites, which is what {@code sum(…)} runs over. */
  public static OperatorExpression parse(String text, int sites) {
    return ExpressionParser.parse(text, sites);
  }

  /** Whether it names the site {@code i}, so that its table repeats. */
  public boolean usesIndex() {
    return references().anyMatch(SiteReference::usesIndex);
  }

  /** The values of {@code i}, from 0, at which every site that it names exists. */
  public List<Integer> sitesThatFit(int count) {
    return SiteReference.indicesThatFit(references().distinct().toList(), count);
  }

  /** The sites that it names at one value of {@code i}, ascending and from 0. */
  public List<Integer> support(int i, int count) {
    return references().map(site -> site.resolve(i, count)).distinct().sorted().toList();
  }

  /** For each product, the sites on which it is not the identity. No set is listed twice. */
  public List<List<Integer>> productSupports(int i, int count) {
    return products.stream()
        .map(
            product ->
                product.factors().stream()
                    .filter(factor -> factor.symbol() != Symbol.I)
                    .map(factor -> factor.site().resolve(i, count))
                    .distinct()
                    .sorted()
                    .toList())
        .filter(sites -> !sites.isEmpty())
        .distinct()
        .toList();
  }

  /** Its local matrices at one value of {@code i}. */
  public Operator build(int i, Sites sites) {
    return new OperatorBuilder(sites).build(this, i);
  }

  /** The factors of all its products. */
  public List<Factor> factors() {
    return products.stream().flatMap(product -> product.factors().stream()).toList();
  }

  private Stream<SiteReference> references() {
    return factors().stream().map(Factor::site);
  }
}
