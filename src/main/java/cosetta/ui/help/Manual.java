package cosetta.ui.help;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import cosetta.ui.kit.Controls;
import cosetta.ui.kit.Dialogs;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The manual in a window of its own. Its pages are the README and those that this lists. */
public final class Manual {
  private static final String FIRST = "README.md";
  private static final Pattern LISTED =
      Pattern.compile("(?m)^\\| \\[([^\\]]+)\\]\\((docs/[\\w-]+\\.md)\\)");

  private final Map<String, String> pages = new LinkedHashMap<>(Map.of("Cosetta", FIRST));
  private final ListView<String> contents = Controls.named(new ListView<>(), "Pages of the manual");
  private final ScrollPane scroller =
      Controls.named(Controls.scrolling(new VBox()), "Page of the manual");
  private String open = "";

  private Manual() {
    LISTED
        .matcher(text("manual/" + FIRST))
        .results()
        .forEach(link -> pages.put(link.group(1), link.group(2)));
    contents.getItems().setAll(pages.keySet());
    contents.getStyleClass().add(Styles.DENSE);
    contents.setMinWidth(230);
    contents.setMaxWidth(230);
    contents
        .getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (before, title) -> {
              if (title != null && !open.equals(pages.get(title))) {
                show(requireNonNull(pages.get(title)), "");
              }
            });
    scroller.setFocusTraversable(true);
  }

  /** Opens the manual at the page about the window. */
  public static void show(Node owner) {
    Manual manual = new Manual();
    Dialogs.showBeside(
        owner, "Manual", new HBox(manual.contents, Controls.growing(manual.scroller)), 1040, 640);
    manual.show("docs/window.md", "");
    manual.scroller.requestFocus();
  }

  /** Reads a text that is packed with the program. */
  static String text(String name) {
    try (InputStream in =
        requireNonNull(Manual.class.getResourceAsStream("/cosetta/" + name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns what follows a link from the open page; nothing if it leads out of the manual. */
  private Optional<Runnable> following(String link) {
    String[] parts = (link + "#").split("#", -1);
    String page =
        parts[0].isEmpty()
            ? open
            : parts[0].equals("../" + FIRST)
                ? FIRST
                : open.equals(FIRST) ? parts[0] : "docs/" + parts[0];
    return pages.containsValue(page) ? Optional.of(() -> show(page, parts[1])) : Optional.empty();
  }

  private void show(String page, String anchor) {
    open = page;
    pages.forEach(
        (title, file) -> {
          if (file.equals(page)) {
            contents.getSelectionModel().select(title);
          }
        });
    MarkdownPage shown = new MarkdownPage(text("manual/" + page), this::following);
    scroller.setContent(shown);
    scroller.applyCss();
    scroller.layout();
    double hidden = shown.getHeight() - scroller.getViewportBounds().getHeight();
    scroller.setVvalue(
        hidden > 0 ? shown.heading(anchor).map(Node::getLayoutY).orElse(0.0) / hidden : 0);
  }
}
