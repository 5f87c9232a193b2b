package org.coreep.io.internal.text;

/** What separates the cells of a table. Where two fit equally, the earlier one is meant. */
enum Delimiter {
  SEMICOLON(';'),
  TAB('\t'),
  COMMA(','),
  BAR('|'),
  /** Any run of blanks. */
  BLANKS(' ');

  final char character;

  Delimiter(char character) {
    this.character = character;
  }
}
