/* RK4 on academic-stress to t = 10, for 32 values of rho side by side. Takes the number of steps and
   the nine parameters; prints the best time of seven runs in seconds, divided by the lanes, and N1 at
   the end in the first lane. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { WIDTH = 8, VECTORS = 4 };
typedef double lanes __attribute__((vector_size(WIDTH * sizeof(double))));

static inline void rates(const double *p, lanes rho, const lanes *x, lanes *f) {
  f[0] = (-rho + p[1] * x[1] + p[2] * x[2]) * x[0];
  f[1] = (p[3] * (p[4] - x[1]) - p[5] * x[0]) * x[1];
  f[2] = (p[6] * (p[7] - x[2]) - p[8] * x[0]) * x[2];
}

static double now(void) {
  struct timespec t;
  clock_gettime(CLOCK_MONOTONIC, &t);
  return t.tv_sec + t.tv_nsec * 1e-9;
}

int main(int argc, char **argv) {
  if (argc != 11) return 2;
  long steps = atol(argv[1]);
  double p[9], h = 10.0 / steps, best = 1e300;
  volatile double first = 50, last[VECTORS][WIDTH]; /* keeps each loop between its two clock readings */
  for (int i = 0; i < 9; i++) p[i] = atof(argv[i + 2]);
  for (int run = 0; run < 7; run++) {
    double start = now();
    lanes rho[VECTORS], all[VECTORS][3];
    for (int v = 0; v < VECTORS; v++)
      for (int lane = 0; lane < WIDTH; lane++) {
        rho[v][lane] = p[0] + 0.01 * (v * WIDTH + lane);
        all[v][0][lane] = first, all[v][1][lane] = 100, all[v][2][lane] = 80;
      }
    for (long step = 0; step < steps; step++)
      for (int v = 0; v < VECTORS; v++) {
        lanes *x = all[v], y[3], k1[3], k2[3], k3[3], k4[3];
        rates(p, rho[v], x, k1);
        for (int i = 0; i < 3; i++) y[i] = x[i] + h / 2 * k1[i];
        rates(p, rho[v], y, k2);
        for (int i = 0; i < 3; i++) y[i] = x[i] + h / 2 * k2[i];
        rates(p, rho[v], y, k3);
        for (int i = 0; i < 3; i++) y[i] = x[i] + h * k3[i];
        rates(p, rho[v], y, k4);
        for (int i = 0; i < 3; i++) x[i] += h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
      }
    for (int v = 0; v < VECTORS; v++)
      for (int lane = 0; lane < WIDTH; lane++) last[v][lane] = all[v][0][lane];
    double seconds = now() - start;
    if (seconds < best) best = seconds;
  }
  printf("%.12f %.17g\n", best / (VECTORS * WIDTH), last[0][0]);
  return 0;
}
