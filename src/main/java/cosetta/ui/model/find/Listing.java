package cosetta.ui.model.find;

import cosetta.app.CaseBook;
import cosetta.app.CaseEntry;
import cosetta.method.CaseList;
import cosetta.method.Ease;
import cosetta.method.SheetCheck;
import cosetta.notation.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The cases on show, before any search.
 *
 * @param book all of the step's
 * @param check what the user's sheet does for them, if one is open
 * @param all every case, by the names of that sheet
 * @param picked those that are on show
 * @param entries the same, with their rows and stars
 */
record Listing(
    CaseBook book,
    Optional<SheetCheck> check,
    CaseList all,
    CaseList picked,
    List<CaseEntry> entries) {

  /**
   * A user's sheet.
   *
   * @param source what to call it in an error
   * @param text what it holds
   */
  record OwnSheet(String source, String text) {}

  /** Takes names, numbers and groups with commas between them. This may be slow. */
  static Listing of(CaseBook book, Optional<OwnSheet> sheet, String picks, Supplier<Ease> ease) {
    Optional<SheetCheck> check = sheet.map(own -> check(book, own));
    CaseList all = check.map(SheetCheck::cases).orElse(book.all());
    CaseList picked = all.picked(List.of(picks.split(",", -1)));
    return new Listing(book, check, all, picked, book.entries(picked, check.isPresent(), ease));
  }

  private static SheetCheck check(CaseBook book, OwnSheet own) {
    try {
      return book.all().check(own.text);
    } catch (InputException mistake) {
      throw mistake.in(own.source);
    }
  }
}
