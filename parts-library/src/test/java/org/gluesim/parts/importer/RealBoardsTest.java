package org.gluesim.parts.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.gluesim.testing.Outside;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published boards. Their ports are those that their authors give. */
class RealBoardsTest {
  private static final ImportOptions REV3 = Imports.joining("J2:1-2", "J3:1-2", "SW2:1-16,2-15");
  private static final ImportOptions REV4 = Imports.joining("J1:1-2", "J2:1-2", "SW1:1-16,2-15");

  private static Path file(String board, String extension) {
    try (Stream<Path> files = Files.list(Outside.corpus("boards").resolve(board))) {
      return files.filter(file -> file.toString().endsWith(extension)).findFirst().orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KicadImport load(String board, ImportOptions options) {
    return KicadImport.of(file(board, ".kicad_pcb"), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rc-cfcard | | J1 | {base: 0x10} | J3 t4",
        "soda-ide-v2 | JP3:1-2 | CN1 | {base: 0x30} | J3 t1",
        "80bus-cf-v1.2 | SW1:2-15 | J1 | {base: 0x90} | J2 t1,J2 t4",
        "xt-cf-mini | SW4:1-6,2-5,3-4 | BUS1 | {base: 0x300, stride: 2} | ''",
        "tandy1400-xt-cf-lan | | J1 | {base: 0x3E0, stride: 2} | ''"
      })
  void eightBitBoardsMoveSectors(
      String name, @Nullable String join, String host, String ports, String broken) {
    Board board = load(name, join == null ? ImportOptions.NONE : Imports.joining(join)).board();
    assertThat(Imports.ports(board, host)).isEqualTo(ports);
    assertThat(String.join(",", Imports.broken(Imports.assertMovesSectors(board, host))))
        .isEqualTo(broken);
    assertThat(Imports.undriven(board)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"xt-cf-mini, .net", "tandy1400-xt-cf-lan, .net", "tandy1400-xt-cf-lan, .xml"})
  void aNetlistAndItsBoardAgree(String name, String extension) {
    Board exported = KicadImport.of(file(name, extension), ImportOptions.NONE).board();
    assertThat(exported.root().get("parts"))
        .isEqualTo(load(name, ImportOptions.NONE).board().root().get("parts"));
  }

  /**
   * From the end of /IOR, with the datasheets' typical delays. The latch closes after the '138 (B
   * to /Y1 rising, 13 ns) and an inverter (falling, 10 ns): 23 ns. The drive's strobe ends after
   * the '245 (8 ns), and its data goes 5 ns later (t6): 13 ns. So rev 3 holds for 13 - 23 = -10 ns.
   * Rev 4 adds four inverters (10 + 9 + 10 + 9 = 38 ns) to the strobe, and holds for 28 ns.
   */
  @ParameterizedTest
  @CsvSource({"74LS573, 7000", "74F573, 3250"})
  void xtIdeRev3BreaksItsReadLatchsHoldAndRev4DoesNot(String latch, long needed) {
    Board rev3 = load("xt-ide-rev3", Imports.typed(REV3, Map.of("U2", latch, "U3", latch))).board();
    Report early = Gluesim.of(rev3).run("IDE1=min");
    assertThat(Imports.slack(early, "U3", "hold")).isEqualTo(-10_000 - needed);
    assertThat(Imports.broken(early)).contains("U3 hold");

    Board rev4 = load("xt-ide-rev4", Imports.typed(REV4, Map.of("U1", latch, "U2", latch))).board();
    Report fixed = Gluesim.of(rev4).run("IDE1=min");
    assertThat(Imports.slack(fixed, "U1", "hold")).isEqualTo(28_000 - needed);
    assertThat(Imports.broken(fixed)).isEmpty();
  }

  @Test
  void xtIdeHasItsHighByteWhereTheJumpersPutIt() {
    assertThat(Imports.ports(load("xt-ide-rev4", REV4).board(), "BUS1"))
        .isEqualTo("{base: 0x300, high: 0x308}");
    Board swapped =
        load("xt-ide-rev4", Imports.joining("J1:2-3", "J2:2-3", "SW1:1-16,2-15")).board();
    assertThat(Imports.ports(swapped, "BUS1").replaceAll("\\s", ""))
        .isEqualTo("{registers:[0x300,0x308,0x302,0x30A,0x304,0x30C,0x306,0x30E],high:0x301}");
    Imports.assertMovesSectors(swapped, "BUS1");
    assertThatThrownBy(() -> load("xt-ide-rev4", ImportOptions.NONE))
        .hasMessageContainingAll("--join J1:1-2 --join J2:1-2", "--join J1:2-3 --join J2:2-3");
  }

  @Test
  void theAmstradBoardHasTwoUndrivenInputs() {
    KicadImport imported = load("amstrad-ppc-cf-lite", ImportOptions.NONE);
    for (List<String> lines : List.of(imported.warnings(), Imports.undriven(imported.board()))) {
      assertThat(lines).hasSize(2);
      assertThat(lines.get(0)).contains("U3", "pin 8", "B_A08");
      assertThat(lines.get(1)).contains("U5", "pin 3", "CF_RESET");
    }
  }

  @Test
  void theGalAndThe6502BoardsAreRefused() {
    Path gal = file("tandy1000-essentials", ".kicad_pcb");
    assertThatThrownBy(() -> KicadImport.of(gal, ImportOptions.NONE))
        .hasMessageContainingAll("U3 (ATF/GAL22V10x-15)", "equations")
        .hasMessageNotContaining("U1");
    assertThatThrownBy(() -> load("planck-cf", ImportOptions.NONE))
        .hasMessageContainingAll("J1", "6502 or 6800 bus");
  }
}
