package dev.lotka.api.compile;

/**
 * A compiled recurrence for up to {@link #WIDTH} trajectories side by side. It keeps no state, so
 * threads may share it.
 */
public interface Lanes {
  /** Enough to fill the vector unit's pipeline, and few enough to stay in its cache. */
  int WIDTH = 64;

  /**
   * Trajectories at step 0: for each its variables, its constants, and the box that it should stay
   * in.
   */
  Batch start(double[][] x, double[][] p, double[][] low, double[][] high);

  /** Trajectories in progress, on one thread. None disturbs another, whatever becomes of it. */
  interface Batch {
    /** Takes all of them from one step to a later one. */
    void advance(long from, long to);

    /**
     * Writes a trajectory's variables, and returns whether it has been in its box after every step.
     */
    boolean read(int lane, double[] x);
  }
}
