package cosetta.solve;

import java.util.Optional;

/** Somewhere to keep tables between runs. It may forget anything, and never fails. */
public interface TableCache {
  /** Keeps nothing. */
  TableCache NONE =
      new TableCache() {
        @Override
        public Optional<byte[]> get(String key) {
          return Optional.empty();
        }

        @Override
        public void put(String key, byte[] table) {}
      };

  /** Returns what was kept under a key, undamaged, if it is still there. */
  Optional<byte[]> get(String key);

  void put(String key, byte[] table);
}
