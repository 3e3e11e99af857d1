package org.pulsewright.ui.workspace;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.pulsewright.concurrent.ExecutionContext;

/**
 * Remembers the newest few results of a expensive computation. A thread that asks for one which
 * another is computing waits for it, and takes over if that other is cancelled.
 */
final class Memo<K, V> {
  private static final int CAPACITY = 24;
  private static final long POLL_MILLIS = 20;

  private final Map<K, V> results = new LinkedHashMap<>();
  private final Set<K> underWay = new HashSet<>();

  V get(K key, ExecutionContext execution, Supplier<V> computation) {
    Optional<V> known = awaitOrClaim(key, execution);
    if (known.isPresent()) {
      return known.get();
    }
    try {
      V result = computation.get();
      remember(key, result);
      return result;
    } finally {
      release(key);
    }
  }

  private Optional<V> awaitOrClaim(K key, ExecutionContext execution) {
    while (true) {
      synchronized (this) {
        V result = results.get(key);
        if (result != null || underWay.add(key)) {
          return Optional.ofNullable(result);
        }
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      execution.checkCancelled();
    }
  }

  private synchronized void remember(K key, V result) {
    results.put(key, result);
    if (results.size() > CAPACITY) {
      results.remove(results.keySet().iterator().next());
    }
  }

  private synchronized void release(K key) {
    underWay.remove(key);
  }
}
