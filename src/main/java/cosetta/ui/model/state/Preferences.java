package cosetta.ui.model.state;

import cosetta.notation.InputException;
import cosetta.store.ByteSizes;
import cosetta.store.CacheLimit;
import cosetta.store.Settings;
import cosetta.ui.task.Background;
import cosetta.ui.task.Notice;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The user's settings as properties; each change is saved. */
public final class Preferences {
  private final Settings settings;
  private final Background background;
  private final ObjectProperty<Place> place = new SimpleObjectProperty<>(Place.SOLVE);
  private final Map<String, StringProperty> properties = new HashMap<>();
  private final Map<String, BooleanProperty> flags = new HashMap<>();

  public Preferences(Settings settings, Background background) {
    this.settings = settings;
    this.background = background;
    settings.trouble().map(Notice::error).map(Notice::lasting).ifPresent(background::tell);
    StringProperty last = text("place", "");
    Stream.of(Place.values()).filter(one -> one.name().equals(last.get())).forEach(place::set);
    place.subscribe((before, after) -> last.set(after.name()));
  }

  /** Returns the place that is open. */
  public ObjectProperty<Place> place() {
    return place;
  }

  /** Returns the name of the screen that is open within a place, or "" for its first. */
  public StringProperty screen(Place within) {
    return text("screen." + within, "");
  }

  /** Returns the window's width and height, and "maximised" if it is, with spaces between. */
  public StringProperty windowSize() {
    return text("windowSize", "");
  }

  public BooleanProperty dark() {
    return flag("dark", false);
  }

  public BooleanProperty letters() {
    return flag("letters", false);
  }

  public BooleanProperty colourBlind() {
    return flag("colourBlind", false);
  }

  public BooleanProperty showsNet() {
    return flag("net", true);
  }

  /**
   * Returns the user's own colours, as entries such as {@code CUBE.0=#ffffff} with spaces between.
   */
  public StringProperty ownColours() {
    return text("ownColours", "");
  }

  /** Returns the same as numbers, by keys such as {@code CUBE.0}. */
  public Map<String, Integer> ownColoursByFace() {
    Map<String, Integer> own = new HashMap<>();
    Matcher entry = Pattern.compile("(\\S+)=(#\\p{XDigit}{6})").matcher(ownColours().get());
    while (entry.find()) {
      own.put(entry.group(1), Integer.decode(entry.group(2)));
    }
    return own;
  }

  /** Returns how much disk the cached tables may take; a limit that is no size is described. */
  public String cacheLimit() {
    try {
      return ByteSizes.text(CacheLimit.of(settings));
    } catch (InputException e) {
      background.report(e);
      return "";
    }
  }

  /**
   * Sets how much disk the cached tables may take; blank is the usual limit.
   *
   * @throws InputException if the text is no size
   */
  public void limitCache(String size) {
    CacheLimit.set(settings, size.isBlank() ? CacheLimit.USUAL : ByteSizes.parse(size));
    background.writes().add(settings::save, () -> {}, background::warn);
  }

  public StringProperty recent() {
    return text("recent", "");
  }

  private BooleanProperty flag(String name, boolean usual) {
    return flags.computeIfAbsent(
        name,
        unused -> {
          StringProperty text = text(name, String.valueOf(usual));
          BooleanProperty flag = new SimpleBooleanProperty(Boolean.parseBoolean(text.get()));
          flag.subscribe((before, after) -> text.set(after.toString()));
          return flag;
        });
  }

  private StringProperty text(String name, String usual) {
    return properties.computeIfAbsent(
        name,
        unused -> {
          StringProperty property = new SimpleStringProperty(settings.get(name, usual));
          property.subscribe(
              (before, after) -> {
                settings.put(name, after);
                background.writes().add(settings::save, () -> {}, background::warn);
              });
          return property;
        });
  }
}
