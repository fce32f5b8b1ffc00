package org.gluesim.parts.importer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Value;
import org.gluesim.parts.ata.AtaModel;
import org.gluesim.parts.importer.Item.Kind;

/**
 * A kind of drive connector. They are told by their wiring, since their names say nothing.
 *
 * @param data the pads of DD0 to DD15
 * @param controls the pads of {@link #CONTROLS}
 */
record DriveConnector(
    String description, List<Integer> data, List<Integer> controls, List<Integer> grounds) {
  /** CompactFlash specification 3.0, table 4, in True IDE mode. */
  private static final DriveConnector CF =
      new DriveConnector(
          "a CompactFlash socket",
          List.of(21, 22, 23, 2, 3, 4, 5, 6, 47, 48, 49, 27, 28, 29, 30, 31),
          List.of(20, 19, 18, 7, 35, 34, 32, 41, 42, 37, 45),
          List.of(1, 50));

  /** ATA-3 tables A.1 and A.3. */
  private static final DriveConnector IDE =
      new DriveConnector(
          "an IDE header",
          List.of(17, 15, 13, 11, 9, 7, 5, 3, 4, 6, 8, 10, 12, 14, 16, 18),
          List.of(35, 33, 36, 37, 23, 25, 38, 1, 27, 31, 39),
          List.of(2, 19, 22, 24, 26, 30, 40));

  private static final List<String> CONTROLS =
      List.of(
          "DA0", "DA1", "DA2", "/CS0", "/DIOW", "/DIOR", "/CS1", "/RESET", "IORDY", "INTRQ",
          "/DASP");

  /** Every interface has this many of the first controls. */
  private static final int ESSENTIAL = 6;

  private static final int ATA_SELECT = 9;

  /** Makes a drive of one connector, and takes off those in parallel with it. */
  static void attach(Draft draft, Optional<String> ref) {
    List<Item> found =
        draft.items.stream()
            .filter(item -> !item.kind.modelled() && of(item).filter(k -> k.fits(item)).isPresent())
            .sorted(Comparator.comparing(item -> !of(item).orElseThrow().equals(CF)))
            .toList();
    if (ref.isEmpty() && found.isEmpty()) {
      throw draft.refusal(
          "No connector is wired as an IDE header or as a CompactFlash socket in True IDE mode."
              + " If one is, name it with --drive REF.");
    }
    Item drive = ref.map(name -> draft.named(name, "--drive")).orElseGet(() -> found.get(0));
    DriveConnector kind =
        of(drive)
            .filter(unused -> !drive.kind.modelled())
            .orElseThrow(
                () ->
                    draft.refusal(
                        "--drive: "
                            + drive.label()
                            + " has "
                            + drive.pads.size()
                            + " pads, but a drive connector has 40, 44 or 50."));
    List<Item> others = found.stream().filter(item -> !item.equals(drive)).toList();
    if (ref.isEmpty() && !others.stream().allMatch(o -> select(o).equals(select(drive)))) {
      throw draft.refusal(
          "These drive connectors have different chip selects: "
              + Item.labels(found)
              + ". Choose one with --drive REF.");
    }
    draft.guesses.add(
        "The drive is on "
            + drive.label()
            + ", "
            + kind.description
            + (others.isEmpty() ? "." : "; left empty: " + Item.labels(others) + "."));
    others.forEach(other -> other.pins.clear());
    kind.plugInto(drive, draft);
  }

  /** A socket may have pads for its shell as well. */
  private static Optional<DriveConnector> of(Item item) {
    int size = item.highestPad;
    return size >= 49 && size <= 54
        ? Optional.of(CF)
        : size >= 37 && size <= 46 ? Optional.of(IDE) : Optional.empty();
  }

  /** One line may be missing, so that a board with a slip is still checked. */
  private boolean fits(Item item) {
    return signals(item, data.subList(0, 8)) >= 7
        && signals(item, controls.subList(0, ESSENTIAL)) >= ESSENTIAL - 1
        && signals(item, grounds) <= grounds.size() / 4
        && grounds.stream().anyMatch(pad -> item.net(pad).equals(Board.GND));
  }

  private static long signals(Item item, List<Integer> pads) {
    return pads.stream().map(item::net).filter(Draft::isSignal).distinct().count();
  }

  private static String select(Item item) {
    return item.net(of(item).orElseThrow().controls.get(CONTROLS.indexOf("/CS0")));
  }

  private void plugInto(Item drive, Draft draft) {
    Nets nets = new Nets(draft.items);
    if (equals(CF) && !nets.cluster(drive.net(ATA_SELECT), false).contains(Board.GND)) {
      draft.warnings.add(
          drive.ref
              + " pad 9 (/ATA SEL) is not grounded, so a card may not start in True IDE"
              + " mode, the only one that is simulated.");
    }
    Map<String, String> padsByPin = new LinkedHashMap<>();
    for (int bit = 0; bit < data.size(); bit++) {
      padsByPin.put("DD" + bit, data.get(bit).toString());
    }
    for (int i = 0; i < CONTROLS.size(); i++) {
      padsByPin.put(CONTROLS.get(i), controls.get(i).toString());
    }
    drive.rename(padsByPin);
    // A label on a pin that goes nowhere is no connection.
    drive.pins.values().removeIf(net -> Draft.isSignal(net) && nets.on(net).size() == 1);
    Stream.concat(
            IntStream.range(0, 8).mapToObj(bit -> "DD" + bit), CONTROLS.stream().limit(ESSENTIAL))
        .filter(pin -> !drive.pins.containsKey(pin))
        .forEach(
            pin ->
                draft.warnings.add(
                    drive.ref + " pad " + padsByPin.get(pin) + " (" + pin + ") is not connected."));
    drive.become(Kind.DRIVE, AtaModel.TYPE);
    drive.pinout = AtaModel.PINOUT;
    drive.parameters.put("pio", Value.of(0));
    if (equals(CF)) {
      drive.parameters.put("compactFlash", Value.of(true));
    }
    draft.assumptions.add(
        "The drive has the timing of PIO mode 0, the slowest; " + drive.ref + ".pio sets it.");
  }
}
