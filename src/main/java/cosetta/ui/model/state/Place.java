package cosetta.ui.model.state;

/** The window's places, one for each thing that people come to do, in the order of their keys. */
public enum Place {
  SOLVE("Solve my puzzle", "Enter or scramble a puzzle, and follow a solution"),
  LEARN("Learn a method", "A method's steps, practice, and reviews of your solves"),
  FIND("Find algorithms", "The shortest algorithms for a position, or for every case of a step"),
  GROUP("Understand the group", "Why there are so many positions, and what the group is"),
  LAB("Lab", "The textbook procedures, with their working");

  private final String title;
  private final String about;

  Place(String title, String about) {
    this.title = title;
    this.about = about;
  }

  public String title() {
    return title;
  }

  public String about() {
    return about;
  }
}
