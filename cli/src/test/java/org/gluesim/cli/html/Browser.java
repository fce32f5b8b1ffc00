package org.gluesim.cli.html;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gluesim.testing.Outside;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Headless Chromium, driven through the few WebDriver commands that the tests need. */
final class Browser implements AutoCloseable {
  private static final JsonMapper JSON = new JsonMapper();
  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --disable-dev-shm-usage";

  private final Process driver;
  private String address;

  /** Skips the test if Chromium or its driver is not on PATH. */
  Browser(Path downloads) throws IOException {
    String chromium = Outside.locate("chromium");
    driver =
        new ProcessBuilder(Outside.locate("chromedriver"), "--port=0")
            .redirectErrorStream(true)
            .start();
    try {
      address = "http://127.0.0.1:" + port() + "/session";
      List<String> flags = new ArrayList<>(List.of(FLAGS.split(" ", -1)));
      if (System.getProperty("user.name").equals("root")) {
        flags.add("--no-sandbox");
      }
      Map<String, String> prefs = Map.of("download.default_directory", downloads.toString());
      Map<String, Object> wanted =
          Map.of(
              "goog:chromeOptions", Map.of("binary", chromium, "args", flags, "prefs", prefs),
              "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
      JsonNode session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      address += "/" + session.get("sessionId").asString();
    } catch (IOException e) {
      driver.destroy();
      throw e;
    }
  }

  private String port() throws IOException {
    BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = Pattern.compile("successfully on port (\\d+)").matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver did not start");
  }

  void open(Path page, int width) throws IOException {
    Map<String, Object> screen =
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    post("/url", Map.of("url", "about:blank"));
    requests();
    post("/url", Map.of("url", page.toUri().toString()));
  }

  JsonNode run(String script, Object... arguments) throws IOException {
    return post("/execute/sync", Map.of("script", script, "args", arguments));
  }

  List<String> texts(String selector) throws IOException {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return run(script, selector).valueStream().map(JsonNode::asString).toList();
  }

  /** Scrolls to the element, and presses the mouse on its middle whatever lies on top. */
  void click(String selector) throws IOException {
    JsonNode at =
        run(
            """
            const target = document.querySelector(arguments[0]);
            target.scrollIntoView({block: 'center'});
            const box = target.getBoundingClientRect();
            return [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
            """,
            selector);
    List<Object> moves =
        List.of(
            Map.of("type", "pointerMove", "x", at.get(0), "y", at.get(1), "duration", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", moves))));
  }

  /** What the console has said since the last call. */
  List<String> console() throws IOException {
    return log("browser");
  }

  /** The addresses requested since the last call. */
  List<String> requests() throws IOException {
    return log("performance").stream()
        .map(entry -> JSON.readTree(entry).get("message"))
        .filter(event -> event.get("method").asString().equals("Network.requestWillBeSent"))
        .map(event -> event.at("/params/request/url").asString())
        .toList();
  }

  private List<String> log(String type) throws IOException {
    return post("/se/log", Map.of("type", type))
        .valueStream()
        .map(entry -> entry.get("message").asString())
        .toList();
  }

  private JsonNode post(String command, Object body) throws IOException {
    HttpURLConnection http = connect(command);
    http.setDoOutput(true);
    http.setRequestProperty("Content-Type", "application/json");
    JSON.writeValue(http.getOutputStream(), body);
    if (http.getResponseCode() != HttpURLConnection.HTTP_OK) {
      throw new IOException(command + ": " + JSON.readTree(http.getErrorStream()));
    }
    return JSON.readTree(http.getInputStream()).get("value");
  }

  private HttpURLConnection connect(String command) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection) URI.create(address + command).toURL().openConnection(Proxy.NO_PROXY);
    http.setReadTimeout(120_000);
    return http;
  }

  @Override
  public void close() throws IOException {
    try {
      HttpURLConnection http = connect("");
      http.setRequestMethod("DELETE");
      http.getInputStream().close();
    } finally {
      driver.destroy();
    }
  }
}
