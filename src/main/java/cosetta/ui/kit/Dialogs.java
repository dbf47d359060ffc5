package cosetta.ui.kit;

import cosetta.store.AtomicFiles;
import cosetta.ui.model.files.Saving;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javax.imageio.ImageIO;

/** File choosers, and dialogs that take the window's theme. */
public final class Dialogs {
  private Dialogs() {}

  public static Optional<Path> toOpen(Node owner, String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    return Optional.ofNullable(chooser.showOpenDialog(owner.getScene().getWindow()))
        .map(File::toPath);
  }

  public static Optional<Path> toSave(Node owner, String title, String name, String ending) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialFileName(name.replaceAll("[^\\p{L}\\p{N}._-]+", "-") + ending);
    return Optional.ofNullable(chooser.showSaveDialog(owner.getScene().getWindow()))
        .map(File::toPath);
  }

  /** Asks for a file, and saves a node's picture to it. */
  public static void savePicture(Node node, String name, Saving saving) {
    toSave(node, "Save as PNG", name, ".png")
        .ifPresent(
            file -> {
              WritableImage image = node.snapshot(new SnapshotParameters(), null);
              saving.write(file, () -> AtomicFiles.write(file, png(image)));
            });
  }

  static byte[] png(Image image) throws IOException {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    buffer.setRGB(0, 0, width, height, pixels, 0, width);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(buffer, "png", bytes);
    return bytes.toByteArray();
  }

  /** Shows content in a dialog over the window; Escape closes it. */
  public static Stage show(Node owner, String title, Parent content, double width, double height) {
    return show(owner, title, content, width, height, Modality.WINDOW_MODAL);
  }

  /** The same for something to read while the window is used. */
  public static Stage showBeside(
      Node owner, String title, Parent content, double width, double height) {
    return show(owner, title, content, width, height, Modality.NONE);
  }

  private static Stage show(
      Node owner, String title, Parent content, double width, double height, Modality modality) {
    Stage stage = new Stage();
    stage.initOwner(owner.getScene().getWindow());
    stage.initModality(modality);
    stage.setTitle(title);
    Scene scene = new Scene(content, width, height);
    scene.getStylesheets().setAll(owner.getScene().getStylesheets());
    scene.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            stage.close();
          }
        });
    stage.setScene(scene);
    stage.show();
    return stage;
  }

  /** Closes the dialog that holds a node. */
  public static void close(Node inside) {
    inside.getScene().getWindow().hide();
  }
}
