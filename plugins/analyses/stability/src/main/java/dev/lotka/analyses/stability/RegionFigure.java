package dev.lotka.analyses.stability;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.figure.Panel;
import dev.lotka.api.model.Range;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.numerics.linear.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Eigenvalues over the stability region of a calculus, and characteristic roots over the left
 * half-plane.
 */
final class RegionFigure {
  private static final String STABLE = "stable";
  private static final int CURVE_POINTS = 400;

  private final Calculus calculus;
  private final List<Layer> eigenvalues = new ArrayList<>();
  private final List<Layer> characteristicRoots = new ArrayList<>();

  RegionFigure(Calculus calculus) {
    this.calculus = calculus;
  }

  void add(String id, List<Complex> roots, boolean characteristic) {
    (characteristic ? characteristicRoots : eigenvalues)
        .add(new Layer.Points(id, parts(roots, Complex::re), parts(roots, Complex::im)));
  }

  Optional<Figure> build() {
    List<Panel> panels = new ArrayList<>();
    if (!eigenvalues.isEmpty()) {
      panels.add(panel(eigenvalues, calculus, calculus.isMap() ? "μ" : "λ"));
    }
    if (!characteristicRoots.isEmpty()) {
      panels.add(panel(characteristicRoots, new Calculus.Ordinary(), "s"));
    }
    return panels.isEmpty() ? Optional.empty() : Optional.of(new Figure(panels));
  }

  private static Panel panel(List<Layer> points, Calculus calculus, String symbol) {
    double least = calculus.isMap() ? 1 : 0;
    double left =
        points.stream()
            .flatMapToDouble(layer -> Arrays.stream(layer.x()))
            .reduce(-least, Math::min);
    double right =
        points.stream().flatMapToDouble(layer -> Arrays.stream(layer.x())).reduce(least, Math::max);
    double top =
        points.stream().flatMapToDouble(layer -> Arrays.stream(layer.y())).reduce(least, Math::max);
    double size = Math.max(right - left, top) > 0 ? Math.max(right - left, top) : 1;
    double margin = 0.1 * (right - left > 1e-6 * size ? right - left : size);
    double height = top > 1e-6 * size ? 1.15 * top : size / 3;
    double slack =
        calculus.isMap()
            ? Math.max(0, 1.7 * height - (right - left) / 2 - margin)
            : 0; // so that the circle looks round
    List<Complex> outline =
        calculus
            .kernel(0)
            .map(kernel -> outline(kernel, 4 * size))
            .orElseGet(() -> curve(share -> Complex.polar(1, 2 * Math.PI * share)));
    return new Panel.Plane(
        Axis.linear("Re " + symbol)
            .showing(new Range(left - margin - slack, right + margin + slack)),
        Axis.linear("Im " + symbol).showing(new Range(-height, height)),
        Stream.concat(
                Stream.of(
                    new Layer.Region(
                        STABLE, parts(outline, Complex::re), parts(outline, Complex::im))),
                points.stream())
            .toList());
  }

  /**
   * All but the image of the sector |arg z| ≤ νπ/2 under λ = z/(1 + instant · z), as far as the
   * given distance.
   */
  private static List<Complex> outline(Kernel kernel, double far) {
    List<Complex> upper =
        new ArrayList<>(
            curve(
                    share -> {
                      Complex z =
                          Complex.polar(
                              kernel.instant() == 0
                                  ? share * far
                                  : Math.tan(share * Math.PI / 2) / kernel.instant(),
                              kernel.order() * Math.PI / 2);
                      return z.over(Complex.ONE.plus(z.times(kernel.instant())));
                    })
                .stream()
                .takeWhile(point -> point.abs() <= far * 1.01)
                .toList());
    Complex end = upper.get(upper.size() - 1);
    upper.addAll(
        List.of(
            new Complex(2 * far, end.im()),
            new Complex(2 * far, 2 * far),
            new Complex(-2 * far, 2 * far)));
    List<Complex> lower = new ArrayList<>(upper.stream().map(Complex::conjugate).toList());
    Collections.reverse(lower);
    return Stream.concat(upper.stream(), lower.stream()).toList();
  }

  private static List<Complex> curve(DoubleFunction<Complex> point) {
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToObj(k -> point.apply((double) k / CURVE_POINTS))
        .toList();
  }

  private static double[] parts(List<Complex> numbers, ToDoubleFunction<Complex> part) {
    return numbers.stream().mapToDouble(part).toArray();
  }
}
