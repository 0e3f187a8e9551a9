package org.vbar.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium, for tests tagged "external". The browser and its driver come from the PATH; with both given,
 * Selenium never starts its Manager, so nothing is downloaded or reported.
 */
public final class Browser implements AutoCloseable {
    /** Held, or its level would be lost with it. It warns about DevTools versions, which are not used here. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    private static final int HEIGHT = 900;

    private final ChromeDriver driver;
    private String address = "";

    public Browser() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--hide-scrollbars");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.WARNING);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        driver.get("about:blank");
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH; .ci/run installs it"));
    }

    /** Opens a file in a window so many pixels wide. */
    public Browser open(Path page, int width) {
        driver.manage().logs().get(LogType.PERFORMANCE);
        resize(width, HEIGHT);
        address = page.toAbsolutePath().normalize().toUri().toASCIIString();
        driver.get(address);
        return settle();
    }

    private void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Waits until what is due has been drawn. */
    public Browser settle() {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        return this;
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public Browser click(String selector) {
        WebElement element = find(selector);
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        element.click();
        return settle();
    }

    /** The text of each element that matches. */
    public List<String> texts(String selector) {
        Object texts = script("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    public Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    public ChromeDriver driver() {
        return driver;
    }

    /** So far the page has logged no error, asked for nothing but itself, shown no NaN and kept within its width. */
    public void assertClean() {
        assertThat(driver.manage().logs().get(LogType.BROWSER).getAll())
                .as("console")
                .isEmpty();
        assertThat(requests()).as("requests").allMatch(url -> url.equals(address) || url.startsWith("data:"));
        assertThat(texts("svg text, td, .tile, .legend")).noneMatch(text -> text.matches("(?s).*(NaN|undefined).*"));
        assertThat(script("return Math.max(0, document.documentElement.scrollWidth - innerWidth)"))
                .as("pixels beyond the window")
                .isEqualTo(0L);
    }

    private List<String> requests() {
        List<String> urls = new ArrayList<>();
        ObjectMapper mapper = new ObjectMapper();
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            try {
                JsonNode message = mapper.readTree(entry.getMessage()).path("message");
                if (message.path("method").asText().equals("Network.requestWillBeSent")) {
                    urls.add(message.at("/params/request/url").asText());
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return urls;
    }

    /** Saves a picture of the whole page, for a person to look at. */
    public void screenshot(Path png) throws IOException {
        int width = ((Number) script("return innerWidth")).intValue();
        resize(width, ((Number) script("return document.documentElement.scrollHeight")).intValue());
        settle();
        Object data =
                driver.executeCdpCommand("Page.captureScreenshot", Map.of()).get("data");
        Files.createDirectories(png.toAbsolutePath().getParent());
        Files.write(png, Base64.getDecoder().decode(String.valueOf(data)));
        resize(width, HEIGHT);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
