package org.gluesim.parts.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gluesim.netlist.Problems;
import org.gluesim.netlist.text.Names;
import org.gluesim.parts.importer.Item.Pair;

/** Tries switch settings, to tell the user which would let the host reach the drive. */
final class JoinSearch {
  private static final int MOST_TRIES = 64;

  private record Contact(Item item, Pair pads) {
    @Override
    public String toString() {
      return "--join " + item.ref + ":" + pads;
    }
  }

  private final Draft draft;
  private final DrivePath path;
  private final List<Contact> open = new ArrayList<>();

  JoinSearch(Draft draft) {
    this.draft = draft;
    path = DrivePath.access(draft);
    for (Item item : path.items) {
      Switches.open(item).forEach(pads -> open.add(new Contact(item, pads)));
    }
  }

  /** Each setting that works, with its ports. */
  List<String> settings() {
    List<List<Contact>> needed = feedingEveryInput();
    List<String> working = tryAll(needed.stream().filter(setting -> !setting.isEmpty()));
    if (!working.isEmpty()) {
      return working;
    }
    // A select with a pull-up does not float, but may need a contact all the same.
    return tryAll(
        needed.stream()
            .flatMap(
                setting ->
                    open.stream().filter(c -> !setting.contains(c)).map(c -> plus(setting, c))));
  }

  /** The ways to close one contact at each input that floats behind a switch. */
  private List<List<Contact>> feedingEveryInput() {
    List<List<Contact>> settings = List.of(List.of());
    for (String net : path.floating()) {
      Set<String> cluster = path.nets.cluster(net, false);
      List<Contact> feeds =
          open.stream()
              .filter(
                  c ->
                      cluster.contains(c.item.net(c.pads.one()))
                          != cluster.contains(c.item.net(c.pads.other())))
              .toList();
      if (!feeds.isEmpty()) {
        settings =
            settings.stream()
                .flatMap(setting -> feeds.stream().map(feed -> plus(setting, feed)))
                .distinct()
                .limit(MOST_TRIES)
                .toList();
      }
    }
    return settings;
  }

  private static List<Contact> plus(List<Contact> setting, Contact contact) {
    return Stream.concat(setting.stream(), Stream.of(contact))
        .distinct()
        .sorted(Comparator.comparing(Contact::toString, Names.NATURAL))
        .toList();
  }

  private List<String> tryAll(Stream<List<Contact>> settings) {
    List<String> working = new ArrayList<>();
    for (List<Contact> setting : settings.limit(MOST_TRIES).toList()) {
      setting.forEach(contact -> contact.item.links.add(contact.pads));
      // A setting that shorts the supply or hangs the host is simply not one that works.
      List<Integer> ports = new Problems().attempt(() -> Survey.of(draft).registers(), List.of());
      setting.forEach(contact -> contact.item.links.remove(contact.pads));
      if (!ports.isEmpty()) {
        String options = setting.stream().map(Contact::toString).collect(Collectors.joining(" "));
        working.add(options + " puts the drive at " + Survey.describe(ports) + ".");
      }
    }
    return working;
  }
}
