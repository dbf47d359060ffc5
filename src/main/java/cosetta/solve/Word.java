package cosetta.solve;

import cosetta.group.Permutation;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An element together with letters that make it. Words are equal when their elements are. */
final class Word {
  static final Comparator<Word> SHORTEST_FIRST = Comparator.comparingInt(Word::length);

  final char[] image;
  final char[] letters;

  /** Masks of the generators that may cancel at the start and at the end. */
  final long head;

  final long tail;

  /** A bit for each orbit whose pieces it permutes oddly. */
  final long odd;

  private int hash;

  Word(char[] image, char[] letters, long head, long tail, long odd) {
    this.image = image;
    this.letters = letters;
    this.head = head;
    this.tail = tail;
    this.odd = odd;
  }

  static char[] narrow(Permutation element) {
    char[] image = new char[element.degree()];
    for (int p = 0; p < image.length; p++) {
      image[p] = (char) element.image(p);
    }
    return image;
  }

  static char[] product(char[] first, char[] second) {
    char[] result = new char[first.length];
    for (int p = 0; p < result.length; p++) {
      result[p] = second[first[p]];
    }
    return result;
  }

  int length() {
    return letters.length;
  }

  static Permutation widen(char[] image) {
    int[] wide = new int[image.length];
    for (int p = 0; p < wide.length; p++) {
      wide[p] = image[p];
    }
    return Permutation.of(wide);
  }

  Permutation permutation() {
    return widen(image);
  }

  boolean isIdentity() {
    for (int p = 0; p < image.length; p++) {
      if (image[p] != p) {
        return false;
      }
    }
    return true;
  }

  /** Returns the point that this takes to the given one. */
  int source(int point) {
    int p = point;
    while (image[p] != point) {
      p = image[p];
    }
    return p;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word that && Arrays.equals(image, that.image);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      long sum = 0;
      for (char p : image) {
        sum = sum * 1_000_003 + p;
      }
      hash = Long.hashCode(sum);
    }
    return hash;
  }
}
