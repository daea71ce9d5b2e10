package org.example.billing;

import java.util.List;

/**
 * Prices an order. Amounts are in cents; see {@link Line}.
 *
 * @since 2.0
 */
public final class Invoice {
  private static final long FREE_SHIPPING = 5_000L;
  private static final double TAX = 0.19;

  sealed interface Line permits Goods, Discount {}
  record Goods(String name, int count, long price) implements Line {}
  record Discount(long amount) implements Line {}

  private final List<Line> lines;

  Invoice(List<Line> lines) {
    this.lines = List.copyOf(lines);
  }

  static long amount(Line line) {
    return switch (line) {
      case Goods goods when goods.count() > 0 -> goods.count() * goods.price();
      case Discount(var amount) -> -amount;
      default -> throw new IllegalStateException("empty line:\t" + line + '\n');
    };
  }

  @Override
  public String toString() {
    var net = lines.stream().mapToLong(Invoice::amount).sum(); // Before tax.
    return """
        Net:      %d
        Shipping: "%s"
        """.formatted(Math.round(net * (1 + TAX)), net >= FREE_SHIPPING ? "free" : null);
  }
}
