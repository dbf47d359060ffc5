package cosetta.puzzle;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is worked out when first asked for. Failure or cancellation leaves it to be tried
 * again.
 */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> recipe;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> recipe) {
    this.recipe = recipe;
  }

  @Override
  public T get() {
    T known = value;
    return known == null ? make() : known;
  }

  private synchronized T make() {
    T made = value;
    if (made == null) {
      made = recipe.get();
      value = made;
    }
    return made;
  }
}
