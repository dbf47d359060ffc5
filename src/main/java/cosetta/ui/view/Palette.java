package cosetta.ui.view;

import cosetta.figure.Colours;
import cosetta.figure.Fill;
import cosetta.shape.Solid;
import cosetta.ui.model.state.Marks;
import cosetta.ui.model.state.Preferences;
import javafx.scene.paint.Color;

/** The colours of stickers and pieces, from the palette file and the user's own choices. */
public final class Palette {
  private final Colours colours;
  private final boolean letters;

  private final Marks.Tone tone;

  public Palette(Preferences preferences) {
    this(
        new Colours(preferences.colourBlind().get(), preferences.ownColoursByFace()),
        preferences.letters().get(),
        Marks.Tone.CHOSEN);
  }

  private Palette(Colours colours, boolean letters, Marks.Tone tone) {
    this.colours = colours;
    this.letters = letters;
    this.tone = tone;
  }

  /** Returns this with outlines in the colour of their meaning. */
  Palette toned(Marks.Tone meaning) {
    return new Palette(colours, letters, meaning);
  }

  private static Color colour(int rgb) {
    return Color.rgb(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  /** Returns one of the fixed colours, such as "body". */
  static Color named(String name) {
    return colour(Colours.USUAL.of(new Fill.Named(name)));
  }

  Color of(Fill fill) {
    return fill.equals(Fill.HIGHLIGHT) ? outline(tone) : colour(colours.of(fill));
  }

  static Color outline(Marks.Tone meaning) {
    return named(
        switch (meaning) {
          case CHOSEN -> "highlight";
          case FOLLOWED -> "followed";
          case WRONG -> "wrong";
        });
  }

  /** Returns the colour of a face, or that of a neutral or blank sticker. */
  public Color face(Solid solid, int face) {
    return of(new Fill.Face(solid, face));
  }

  /** Returns the name of a sticker's face if the user wants letters, or else "". */
  String letter(Fill fill) {
    Fill full = fill instanceof Fill.Faded faded ? faded.full() : fill;
    return letters && full instanceof Fill.Face face && face.face() >= 0
        ? face.solid().faceNames().get(face.face())
        : "";
  }

  static Color dimmed(Color colour) {
    return colour.interpolate(named("dim"), 0.56);
  }

  /** Returns a colour for text that can be read on a background. */
  static Color inkOn(Color colour) {
    return colour(
        Colours.inkOn(
            (int) (255 * colour.getRed()) << 16
                | (int) (255 * colour.getGreen()) << 8
                | (int) (255 * colour.getBlue())));
  }
}
