package dev.lotka.host.run;

/**
 * Hears how a run is getting on. Calls come from the thread that runs the pipeline, and must be
 * cheap.
 */
public interface Progress {
  Progress UNHEARD =
      new Progress() {
        @Override
        public void begin(String task) {}

        @Override
        public void advance(double share) {}
      };

  /** Something new has begun, such as a step. */
  void begin(String task);

  /** How much is done, from 0 to 1. It falls where the task goes on to another phase. */
  void advance(double share);
}
