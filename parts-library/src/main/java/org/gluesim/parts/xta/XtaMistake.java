package org.gluesim.parts.xta;

/** What a driver can do wrong. */
enum XtaMistake {
  ATTENTION_WHILE_BUSY("the drive was asked for a command or sense block while it was busy"),
  UNASKED_WRITE(
      "a byte was written that the drive had not asked for; a command block starts with 80h to the Attention register"),
  UNOFFERED_READ("the Data register was read while the drive had no byte to give"),
  STRAY_DMA("/DACK came with a strobe that the drive had not asked for"),
  UNFINISHED("a block was left unfinished"),
  NOT_MODELLED(
      "the model has no read or write extended, read ID or format disk, so it rejects them");

  final String sentence;

  XtaMistake(String sentence) {
    this.sentence = sentence;
  }
}
