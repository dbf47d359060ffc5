package cosetta.group;

import java.util.Map;

/** Factoring by trial division, which is enough for orbit sizes. */
final class Primes {
  private Primes() {}

  static int leastFactor(int n) {
    for (int p = 2; p * p <= n; p++) {
      if (n % p == 0) {
        return p;
      }
    }
    return n;
  }

  /** Adds the factors of {@code n} to the exponents, {@code times} over. */
  static void count(int n, int times, Map<Integer, Integer> exponents) {
    for (int rest = n; rest > 1 && times > 0; rest /= leastFactor(rest)) {
      exponents.put(leastFactor(rest), exponents.getOrDefault(leastFactor(rest), 0) + times);
    }
  }
}
