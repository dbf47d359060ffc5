package cosetta.ui.model.solve;

/** The three ways to be shown a solution, in plain words. */
public enum Approach {
  CHAIN("Watch the chain"),
  STEPS("Follow a method"),
  FEWEST("Fewest turns");

  private final String title;

  Approach(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }
}
