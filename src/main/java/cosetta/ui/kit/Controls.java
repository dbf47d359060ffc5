package cosetta.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes the window's common controls, each with an accessible name. */
public final class Controls {
  private Controls() {}

  public static Label label(String text, String... styles) {
    Label label = new Label(text);
    label.getStyleClass().addAll(styles);
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.setMnemonicParsing(false);
    return label;
  }

  /** Returns a label that wraps, and takes no room while it is empty. */
  public static Label paragraph(String text, String... styles) {
    Label label = label(text, styles);
    label.setWrapText(true);
    label.setMinWidth(0);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return shownWhile(label, label.textProperty().isNotEmpty());
  }

  /** Returns a paragraph with a name, whose changing text is what a screen reader says. */
  public static Label readout(String name, String... styles) {
    Label label = named(paragraph("", styles), name);
    label.accessibleTextProperty().bind(label.textProperty());
    return label;
  }

  public static Label heading(String text, Term term) {
    return explained(label(text, "heading"), term.meaning());
  }

  public static <T extends Control> T explained(T control, String meaning) {
    control.setTooltip(tooltip(meaning));
    control.setAccessibleHelp(meaning);
    return control;
  }

  static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(360);
    tooltip.setShowDelay(Duration.millis(400));
    tooltip.setShowDuration(Duration.seconds(30));
    return tooltip;
  }

  public static <T extends Node> T named(T node, String name) {
    node.setAccessibleText(name);
    node.setId(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", ""));
    return node;
  }

  public static Button button(String text, Runnable action, String... styles) {
    Button button = named(new Button(text), text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.getStyleClass().addAll(styles);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button button(Feather icon, String name, Runnable action) {
    Button button =
        explained(named(button("", action, Styles.BUTTON_ICON, Styles.FLAT), name), name);
    button.setGraphic(new FontIcon(icon));
    return button;
  }

  /** Returns a small button that opens a menu. */
  public static MenuButton menu(String text, String name, String help) {
    MenuButton menu = explained(named(new MenuButton(text), name), help);
    menu.getStyleClass().add(Styles.SMALL);
    menu.setMnemonicParsing(false);
    menu.setMinWidth(Region.USE_PREF_SIZE);
    return menu;
  }

  /** Returns a button that opens a part of a page; of a group, one is open at a time. */
  public static ToggleButton fold(String text, String name, ToggleGroup group) {
    ToggleButton button = named(new ToggleButton(text), name);
    button.getStyleClass().add("fold");
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setToggleGroup(group);
    button
        .selectedProperty()
        .subscribe(
            isOpen ->
                button.setGraphic(
                    new FontIcon(isOpen ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
    return button;
  }

  /** Returns a fold that opens and closes by itself. */
  public static ToggleButton fold(String text, String name) {
    return fold(text, name, new ToggleGroup());
  }

  /** Makes a button the one that stands out while a condition holds. */
  public static <T extends ButtonBase> T accentWhile(T button, ObservableValue<Boolean> condition) {
    // What a binding depends on holds it only weakly.
    button.getProperties().put(Styles.ACCENT, condition);
    condition.subscribe(
        isFirst -> {
          button.getStyleClass().remove(Styles.ACCENT);
          if (isFirst) {
            button.getStyleClass().add(Styles.ACCENT);
          }
        });
    return button;
  }

  /** Gives a label the colour of a mistake while a condition holds. */
  public static Label redWhile(Label label, ObservableValue<Boolean> condition) {
    condition.subscribe(isRed -> label.getStyleClass().setAll("label", isRed ? Styles.DANGER : ""));
    return label;
  }

  public static LinesField field(String name, String prompt, String text) {
    LinesField field = new LinesField(name);
    field.setText(text);
    field.setPromptText(prompt);
    return field;
  }

  /** Returns a field that edits a property. */
  public static LinesField field(String name, String prompt, StringProperty text) {
    LinesField field = field(name, prompt, "");
    field.edit(text);
    return field;
  }

  /** Returns a choice that follows a property, and changes it. */
  public static <T> ChoiceBox<T> choice(String name, List<T> options, ObjectProperty<T> value) {
    ChoiceBox<T> choice = named(new ChoiceBox<>(FXCollections.observableArrayList(options)), name);
    choice.setConverter(
        wording(
            options,
            option -> {
              String text = String.valueOf(option);
              return option instanceof Enum<?> constant && text.equals(constant.name())
                  ? text.charAt(0) + text.substring(1).toLowerCase(Locale.ROOT)
                  : text;
            }));
    choice.valueProperty().bindBidirectional(value);
    choice.getProperties().put(Controls.class, value);
    return choice;
  }

  /** Returns what gives each option of a choice its words. */
  public static <T> StringConverter<T> wording(List<T> options, Function<T, String> words) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T option) {
        return option == null ? "" : words.apply(option);
      }

      @Override
      public T fromString(String text) {
        return options.stream()
            .filter(option -> toString(option).equals(text))
            .findFirst()
            .orElseThrow();
      }
    };
  }

  public static <T extends Node> T shownWhile(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  public static HBox row(Node... children) {
    HBox row = new HBox(children);
    row.getStyleClass().add("row");
    return row;
  }

  /** Returns a row that starts with a caption; the captions of such rows line up. */
  public static HBox captioned(String text, Node content) {
    Label caption = label(text);
    caption.setPrefWidth(52);
    return row(caption, growing(content));
  }

  /** Returns a row that wraps when it is too long. */
  public static FlowPane flow(Node... children) {
    FlowPane flow = new FlowPane(children);
    flow.getStyleClass().add("flow");
    return flow;
  }

  public static VBox column(Node... children) {
    VBox column = new VBox(children);
    column.getStyleClass().add("column");
    return column;
  }

  /** Returns a column with a margin. */
  public static VBox page(Node... children) {
    VBox page = column(children);
    page.getStyleClass().add("page");
    return page;
  }

  public static ScrollPane scrolling(Node content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return pane;
  }

  public static <T extends Node> T growing(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  /** Lets Tab go on to the next control, where a text area would take it as text. */
  public static void leftByTab(TextArea area) {
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            area.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    event.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
  }

  public static MenuItem item(String text, String shortcut, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    if (!shortcut.isEmpty()) {
      item.setAccelerator(KeyCombination.keyCombination(shortcut));
    }
    return item;
  }

  public static void copy(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }
}
