import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Finds the least and the greatest number that a validator accepts: by sampling, then by bisection. */
class Ranges {
  /** The largest whole number that JavaScript holds exactly. */
  static final long LARGEST_EXACT = (1L << 53) - 1;

  static Map<String, Object> ofWhole(LongPredicate accepts, long limit) {
    TreeSet<Long> samples = new TreeSet<>(List.of(-limit, limit));
    for (long small = -16; small <= 64; small++) samples.add(small);
    for (long base : new long[] {2, 10})
      for (long power = base; power < limit; power *= base) samples.addAll(List.of(power, -power));
    List<Long> accepted = samples.stream().filter(accepts::test).toList();
    Map<String, Object> range = new TreeMap<>();
    if (accepted.isEmpty()) return range;

    long least = accepted.get(0), greatest = accepted.get(accepted.size() - 1);
    if (least > -limit) range.put("min", lastAccepted(accepts, least, samples.lower(least)));
    if (greatest < limit) range.put("max", lastAccepted(accepts, greatest, samples.higher(greatest)));
    // The usual gap: -1 for "no limit", or else a positive number.
    if (accepts.test(-1) && !accepts.test(0) && accepts.test(1)) range.put("notZero", true);
    return range;
  }

  static long lastAccepted(LongPredicate accepts, long inside, long outside) {
    while (Math.abs(outside - inside) > 1) {
      long middle = inside + (outside - inside) / 2;
      if (accepts.test(middle)) inside = middle;
      else outside = middle;
    }
    return inside;
  }

  static Map<String, Object> ofFractional(DoublePredicate accepts) {
    TreeSet<Double> samples = DoubleStream.of(-1e15, -1, 0, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 1, 1.5, 2, 10, 100, 1e15)
        .boxed().collect(Collectors.toCollection(TreeSet::new));
    List<Double> accepted = samples.stream().filter(accepts::test).toList();
    Map<String, Object> range = new TreeMap<>();
    if (accepted.isEmpty()) return range;

    double least = accepted.get(0), greatest = accepted.get(accepted.size() - 1);
    if (least > samples.first()) addBound(range, "min", accepts, least, samples.lower(least));
    if (greatest < samples.last()) addBound(range, "max", accepts, greatest, samples.higher(greatest));
    return range;
  }

  static void addBound(Map<String, Object> range, String name, DoublePredicate accepts, double inside, double outside) {
    for (int step = 0; step < 100; step++) {
      double middle = (inside + outside) / 2;
      if (accepts.test(middle)) inside = middle;
      else outside = middle;
    }
    double bound = BigDecimal.valueOf(inside).setScale(6, RoundingMode.HALF_UP).doubleValue();
    range.put(name, bound);
    if (!accepts.test(bound)) range.put(name + "Open", true);
  }
}
