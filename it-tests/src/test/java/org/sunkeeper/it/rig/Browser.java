package org.sunkeeper.it.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.support.ui.Select;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, in a time zone that is neither the server's nor any site's. */
public final class Browser implements AutoCloseable {
  private static final List<Integer> WIDTHS = List.of(390, 1360);

  private final ChromeDriver driver;
  private final URI root;

  public Browser(URI root) {
    this.root = root;
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(
                program("SUNKEEPER_CHROMIUM", "chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--window-size=1360,900",
                "--lang=en-US");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(program("SUNKEEPER_CHROMEDRIVER", "chromedriver"))
                .withEnvironment(Map.of("TZ", "Asia/Tokyo"))
                .build(),
            options);
  }

  private static File program(String variable, String... names) {
    return Stream.concat(
            Stream.ofNullable(System.getenv(variable)).map(File::new),
            Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name))))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("Install " + names[0] + ", or set " + variable));
  }

  public Browser open(String path) {
    driver.get(root.resolve(path).toString());
    return this;
  }

  /** On the login page, which any other page leads to. */
  public Browser logIn(String name, String password) {
    return type("login:name", name).type("login:password", password).press("login:submit");
  }

  public Browser type(String id, String text) {
    WebElement field = find(By.id(id));
    field.clear();
    field.sendKeys(text);
    return this;
  }

  public Browser keys(String id, CharSequence... keys) {
    find(By.id(id)).sendKeys(keys);
    return this;
  }

  /** For date fields, which take keys in the order of the browser's language. */
  public Browser set(By field, String value) {
    driver.executeScript("arguments[0].value = arguments[1]", find(field), value);
    return this;
  }

  public Browser choose(String id, String text) {
    new Select(find(By.id(id))).selectByVisibleText(text);
    return settle();
  }

  public Browser press(String id) {
    return click(By.id(id));
  }

  /** Clicks the first link, button or label with this text. */
  public Browser click(String text) {
    return click(
        By.xpath(
            "//*[self::a or self::button or self::label][normalize-space() = '" + text + "']"));
  }

  public Browser click(By target) {
    waitFor()
        .until(
            page ->
                page.findElements(target).stream()
                    .filter(WebElement::isDisplayed)
                    .findFirst()
                    .orElse(null))
        .click();
    return settle();
  }

  public Browser upload(Path... files) {
    find(By.cssSelector("input[type=file]"))
        .sendKeys(Arrays.stream(files).map(Path::toString).collect(Collectors.joining("\n")));
    return this;
  }

  /** Presses a button, and waits for the file that it gives. */
  public Path download(String id, Path file) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
    find(By.id(id)).click();
    waitFor().until(page -> Files.exists(file) && file.toFile().length() > 0);
    return file;
  }

  /** Waits until the page shows a text. */
  public Browser sees(String text) {
    waitFor()
        .withMessage(() -> "\"" + text + "\" is not in:\n" + text("body"))
        .until(
            page -> {
              String shown = text("body");
              // No waiting mends a page that has failed.
              assertThat(shown.contains(text) ? "" : shown)
                  .as("instead of \"%s\"", text)
                  .doesNotContain("Something went wrong");
              return shown.contains(text);
            });
    return this;
  }

  public Browser network(boolean on) {
    driver.executeCdpCommand("Network.enable", Map.of());
    driver.executeCdpCommand(
        "Network.emulateNetworkConditions",
        Map.of("offline", !on, "latency", 0, "downloadThroughput", -1, "uploadThroughput", -1));
    return this;
  }

  /** Ends the login without leaving the page, as a long break does. */
  public Browser loseLogin() {
    driver.manage().deleteAllCookies();
    return this;
  }

  /** The value of the first headline figure with this label. */
  public String figure(String label) {
    return find(By.xpath(
            "//*[@class = 'figure-label'][. = '" + label + "']/following-sibling::strong"))
        .getText();
  }

  public String text(String selector) {
    return find(By.cssSelector(selector)).getText();
  }

  public Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  /**
   * Checks the open page at desktop and phone width, and keeps a picture of each in target/pages.
   */
  public Browser looksRight(String name) throws IOException {
    Path folder = Files.createDirectories(Path.of("target/pages"));
    for (int width : WIDTHS) {
      resize(width);
      waitFor()
          .withMessage(name + " is wider than " + width + " pixels")
          .until(page -> (Boolean) evaluate("document.documentElement.scrollWidth <= innerWidth"));
      Files.write(
          folder.resolve(name + "-" + width + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }
    assertThat(text("body")).doesNotContain("???", "#{", "null");
    assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
        .filteredOn(
            entry ->
                entry.getLevel().equals(Level.SEVERE)
                    && !entry.getMessage().matches(".*status of 40[34].*"))
        .isEmpty();
    return this;
  }

  /** With all of axe-core's rules, at both widths. */
  public Browser passesAxe() {
    for (int width : WIDTHS) {
      resize(width);
      assertThat(
              new AxeBuilder()
                  .disableIframeTesting().analyze(driver).getViolations().stream()
                      .flatMap(
                          rule ->
                              rule.getNodes().stream()
                                  .limit(3)
                                  .map(node -> width + " " + rule.getId() + " " + node.getHtml())))
          .isEmpty();
    }
    return this;
  }

  /** The tab key reaches every control that shows. */
  public Browser worksByKeyboard() {
    long controls =
        (Long)
            evaluate(
                """
                (() => {
                  window.unreached = new Set([...document.querySelectorAll("a[href], button, input, select, textarea, summary")]
                      .filter((one) => one.checkVisibility() && !one.disabled && one.getAttribute("tabindex") !== "-1"));
                  document.addEventListener("focusin", (event) => unreached.delete(event.target));
                  return unreached.size + 5 * document.querySelectorAll("input[type^=date], [tabindex]").length;
                })()\
                """);
    new Actions(driver).sendKeys(Keys.TAB.toString().repeat((int) controls + 5)).perform();
    assertThat((List<?>) evaluate("[...unreached].map((one) => one.outerHTML.slice(0, 200))"))
        .isEmpty();
    return this;
  }

  /** The open page's links into the product. */
  public List<String> links() {
    return ((List<?>)
            evaluate(
                "[...document.querySelectorAll('a[href^=\"/\"]')].map((a) =>"
                    + " a.getAttribute('href'))"))
        .stream().map(String::valueOf).toList();
  }

  private void resize(int width) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  private Browser settle() {
    waitFor()
        .until(
            page ->
                (Boolean)
                    evaluate(
                        "document.readyState === 'complete' && (!window.PrimeFaces ||"
                            + " PrimeFaces.ajax.Queue.isEmpty())"));
    return this;
  }

  private WebElement find(By target) {
    return waitFor().until(page -> page.findElement(target));
  }

  private org.openqa.selenium.support.ui.FluentWait<org.openqa.selenium.WebDriver> waitFor() {
    return new WebDriverWait(driver, Duration.ofMinutes(2), Duration.ofMillis(100))
        .ignoring(org.openqa.selenium.WebDriverException.class);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
