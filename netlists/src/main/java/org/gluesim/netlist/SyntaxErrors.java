package org.gluesim.netlist;

import org.gluesim.netlist.text.Names;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.StreamConstraintsException;

/** Says what to do about a JSON syntax error. The parser's own words are meant for programmers. */
final class SyntaxErrors {
  private static final String DELIMITERS = " \t\r\n,:[]{}\"";
  private static final String WRONG_QUOTES = "'`‘’“”„";

  private SyntaxErrors() {}

  /**
   * Explains the error at an offset in the text.
   *
   * @param open the innermost list or object that is still open
   * @param opened where that began
   */
  static String explain(
      JacksonException error, String text, int offset, TokenStreamContext open, Place opened) {
    String cause = String.valueOf(error.getOriginalMessage());
    String bracket =
        (open.inArray() ? "[" : "{") + (opened.line() > 0 ? " on line " + opened.line() : "");
    if (error instanceof StreamConstraintsException) {
      return "This key, number or text is far too long.";
    }
    if (cause.contains("in a comment")) {
      return "A comment has no closing */.";
    }
    if (cause.contains("surrogate")) {
      return "This escape is only half of a character.";
    }
    if (cause.contains("character escape")) {
      return "A backslash in text must be doubled. In a path, / works too.";
    }
    if (cause.contains("closing quote") || cause.matches("Illegal unquoted.*code 1[03]\\).*")) {
      return "This text has no closing quote on its line.";
    }
    if (cause.startsWith("Illegal")) {
      return "A netlist cannot hold this control character. In text, write a tab as \\t.";
    }
    if (cause.contains("end-of-input") && !open.inRoot()) {
      return "The " + bracket + " is never closed.";
    }
    if (cause.contains("close marker")) {
      return open.inRoot()
          ? "This bracket closes nothing."
          : "This bracket does not match the " + bracket + ".";
    }
    return unexpected(cause, text, Math.max(0, Math.min(offset, text.length())));
  }

  private static String unexpected(String cause, String text, int offset) {
    int start = offset;
    while (start > 0 && DELIMITERS.indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    int end = offset;
    while (end < text.length() && DELIMITERS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String word = text.substring(start, end);
    if (word.chars().anyMatch(c -> WRONG_QUOTES.indexOf(c) >= 0)) {
      return "Keys and text need straight double quotes: \"like this\".";
    }
    if (word.chars().anyMatch(c -> Character.isSpaceChar(c) || Names.isHidden(c))) {
      return "There is an invisible character here, such as a no-break space. Retype the gap.";
    }
    if (cause.contains("a colon")) {
      return "A colon is missing after the key.";
    }
    boolean cutShort = start < offset && end > offset;
    if (cause.contains("comma") && !cutShort) {
      return "A comma is missing before this, or a closing bracket.";
    }
    if (!word.isEmpty()) {
      return "Put this in double quotes: " + Names.quote(word) + ".";
    }
    return cause.contains("property name")
        ? "A key in double quotes is missing here."
        : "A value is missing here.";
  }
}
