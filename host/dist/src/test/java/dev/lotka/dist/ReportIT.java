package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** Opens a report in headless Chromium. */
class ReportIT {
  private static final String HOSTILE = "</script><img src=x onerror=alert(1)> & \"q\" \\input{x}";

  @TempDir private static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void writeTheReport() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"),
            """
            title: &text '%s'
            model: {title: *text, about: {k_a_b: *text}, equations: {x: -k_a_b*x, y: "if(x > 0.5, abs(y), -y^2)/2", z: x(t - 1)}, parameters: {k_a_b: 0.1}, initial: {x: 1, y: 1, z: 1}}
            steps:
              run: {use: simulate, title: *text, until: 10, every: 0.00001, error: false, plot: {columns: [x], labels: {x: *text}}}
              space: {use: phase-portrait, model: academic-stress, until: 20, plot: {labels: {N1: *text}}}
              flat: {use: simulate, until: 1, outputs: {zero: 0, never: log(-1), huge: 1e308*x}, plot: {scales: {zero: log}}}
              équations: {use: describe}
              broken: {use: simulate, until: 5, model: {equations: {x: x^2}, initial: {x: 1}}}
            claims: {c: {says: *text, value: run.final.x, equals: 0.368}}
            """
                .formatted(HOSTILE));
    Product.Finished finished = Product.command("run", file, "--out", folder.resolve("out"));
    assertThat(finished.output())
        .doesNotContain("could not be drawn")
        .endsWith(folder.resolve("out/report.html") + "\n");
  }

  private static ChromeDriver open() {
    Optional<Path> driver = Product.onPath("chromedriver");
    Optional<Path> chromium = Product.onPath("chromium");
    Assumptions.assumeTrue(
        driver.isPresent() && chromium.isPresent(),
        "skipped: chromium and chromedriver are not on the PATH");
    if (browser == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(chromium.get().toFile())
              .addArguments(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--disable-dev-shm-usage",
                  "--window-size=1000,900");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder()
                  .usingDriverExecutable(driver.get().toFile())
                  .build(),
              options);
    }
    browser.get("about:blank");
    browser.manage().logs().get("performance");
    browser.get(folder.resolve("out/report.html").toUri().toString());
    return browser;
  }

  @AfterAll
  static void closeTheBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static WebElement inView(String selector) {
    WebElement element = open().findElement(By.cssSelector(selector));
    browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    return element;
  }

  @Test
  void aMillionRowsMakeASmallReportInTheRightOrder() throws IOException {
    String html = Files.readString(folder.resolve("out/report.html"));
    assertThat(html.length()).isLessThan(5_000_000);
    assertThat(html.indexOf("<img src=x")).isNegative();
    assertThat(
            Stream.of(
                    "id=\"claims\"",
                    "id=\"warnings\"",
                    "class=\"model\"",
                    "id=\"step-run\"",
                    "11 of 1,000,001 rows",
                    "href=\"run/trajectory.csv\"",
                    "id=\"step-broken\"")
                .map(html::indexOf)
                .toList())
        .isSorted()
        .doesNotContain(-1);
  }

  @Test
  void itOpensWithNoErrorAndNoRequest() {
    assertThat(open().manage().logs().get("browser").getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get("performance").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(event -> event.contains("\"Network.requestWillBeSent\""))
                .flatMap(
                    event -> Pattern.compile("\"url\":\"([^\"]{1,200})").matcher(event).results())
                .map(url -> url.group(1)))
        .isNotEmpty()
        .allMatch(url -> url.startsWith("data:") || url.endsWith("/report.html"));
    assertThat(browser.findElements(By.className("katex"))).hasSizeGreaterThan(3);
    assertThat(browser.findElements(By.className("katex-error"))).isEmpty();
    assertThat(
            browser.executeScript(
                "return [...document.images].every(image => image.naturalWidth > 0)"))
        .isEqualTo(true);
  }

  @Test
  void textStaysText() {
    assertThat(open().findElement(By.tagName("h1")).getText()).isEqualTo(HOSTILE);
    assertThat(browser.findElement(By.cssSelector("#step-run .u-legend")).getText())
        .contains(HOSTILE);
    assertThat(
            browser
                .findElement(By.cssSelector(".model details button"))
                .getDomAttribute("data-copy"))
        .contains("\\& \"q\" $\\backslash$input\\{x\\}", "\\begin{tabular}{lrl}");
  }

  @Test
  void aSeriesZoomsAndShowsTheValueUnderThePointer() {
    WebElement plot = inView("#step-run .u-over");
    int quarter = plot.getSize().getWidth() / 4;
    new Actions(browser)
        .moveToElement(plot, -quarter, 0)
        .clickAndHold()
        .moveByOffset(quarter, 0)
        .release()
        .moveToElement(plot)
        .perform();
    List<Double> shown =
        Pattern.compile(" ")
            .splitAsStream(
                browser
                    .findElement(By.cssSelector("#step-run .live"))
                    .getDomAttribute("data-shown"))
            .map(Double::valueOf)
            .toList();
    assertThat(shown.get(0)).isCloseTo(2.5, offset(0.05));
    assertThat(shown.get(1)).isCloseTo(5, offset(0.05));
    List<Double> legend =
        browser.findElements(By.cssSelector("#step-run .u-value")).stream()
            .map(cell -> Double.valueOf(cell.getText()))
            .toList();
    assertThat(legend.get(0)).isCloseTo(3.75, offset(0.05));
    assertThat(legend.get(1)).isCloseTo(Math.exp(-0.1 * legend.get(0)), offset(1e-5));
  }

  @Test
  void aPortraitInSpaceTurns() {
    WebElement canvas = inView("#step-space canvas");
    Object before = browser.executeScript("return arguments[0].toDataURL()", canvas);
    new Actions(browser).dragAndDropBy(canvas, 80, 10).perform();
    assertThat(browser.executeScript("return arguments[0].toDataURL()", canvas))
        .isNotEqualTo(before);
  }

  @Test
  void onAPhoneNothingIsWiderThanTheScreen() {
    open()
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", 360, "height", 740, "deviceScaleFactor", 2, "mobile", true));
    try {
      assertThat(open().executeScript("return document.documentElement.scrollWidth"))
          .isEqualTo(360L);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
  }
}
