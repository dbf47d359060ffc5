package cosetta.group;

import java.math.BigInteger;

/** A number in mixed radix, written or read with the least significant digit first. */
final class Digits {
  private BigInteger value;
  private BigInteger weight = BigInteger.ONE;

  Digits(BigInteger value) {
    this.value = value;
  }

  void put(int digit, int radix) {
    value = value.add(weight.multiply(BigInteger.valueOf(digit)));
    weight = weight.multiply(BigInteger.valueOf(radix));
  }

  int take(int radix) {
    BigInteger[] parts = value.divideAndRemainder(BigInteger.valueOf(radix));
    value = parts[0];
    return parts[1].intValue();
  }

  BigInteger value() {
    return value;
  }
}
