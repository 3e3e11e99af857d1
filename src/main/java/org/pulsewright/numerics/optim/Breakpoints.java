package org.pulsewright.numerics.optim;

/** The times at which variables reach their bounds, in a binary heap that allocates nothing. */
final class Breakpoints {
  private final int[] variables;
  private final double[] times;
  private int count;

  Breakpoints(int capacity) {
    variables = new int[capacity];
    times = new double[capacity];
  }

  void clear() {
    count = 0;
  }

  void add(int variable, double time) {
    times[variable] = time;
    int place = count++;
    while (place > 0 && times[variables[(place - 1) / 2]] > time) {
      variables[place] = variables[(place - 1) / 2];
      place = (place - 1) / 2;
    }
    variables[place] = variable;
  }

  /** NaN when none is left, so that no time reaches it. */
  double earliest() {
    return count == 0 ? Double.NaN : times[variables[0]];
  }

  /** Takes out the variable with the earliest time. */
  int remove() {
    int first = variables[0];
    int last = variables[--count];
    int place = 0;
    for (int child = 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && times[variables[child + 1]] < times[variables[child]]) {
        child++;
      }
      if (times[last] <= times[variables[child]]) {
        break;
      }
      variables[place] = variables[child];
      place = child;
    }
    variables[place] = last;
    return first;
  }
}
