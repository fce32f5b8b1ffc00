package org.gluesim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Exports;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gluesim.netlist.Board;
import org.gluesim.netlist.Internal;
import org.gluesim.parts.Gluesim;
import org.gluesim.report.Report;
import org.gluesim.testing.Outside;
import org.gluesim.waveform.VcdWriter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the modules export to everyone is kept working for ever, so it changes only on purpose. */
class SupportedApiTest {
  private static final Path PROMISED = Outside.ROOT.resolve("docs/api.txt");
  private static final Path FOUND = Outside.ROOT.resolve("cli/target/api.txt");

  private static final List<Class<?>> types = new ArrayList<>();

  @BeforeAll
  static void findTheExportedTypes() throws Exception {
    for (Class<?> member : List.of(Board.class, Report.class, Gluesim.class, VcdWriter.class)) {
      Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
      Set<String> exported =
          module.descriptor().exports().stream()
              .filter(exports -> !exports.isQualified())
              .map(Exports::source)
              .collect(Collectors.toSet());
      try (ModuleReader reader = module.open();
          Stream<String> files = reader.list()) {
        for (String file : files.filter(name -> name.matches("[^-]*\\.class")).toList()) {
          String name = file.replace(".class", "").replace('/', '.');
          Class<?> type = Class.forName(name, false, member.getClassLoader());
          if (exported.contains(type.getPackageName()) && supported(type)) {
            types.add(type);
          }
        }
      }
    }
    types.sort(Comparator.comparing(Class::getName));
  }

  @Test
  void theSignaturesAreThosePromised() throws IOException {
    List<String> found = new ArrayList<>();
    for (Class<?> type : types) {
      found.add(type.toGenericString() + brief(supertypes(type)));
      members(type).forEach(member -> found.add("  " + brief(member)));
    }
    Files.write(FOUND, found);
    assertThat(FOUND)
        .as("If the change is meant, and breaks no user, copy %s to %s", FOUND, PROMISED)
        .hasSameTextualContentAs(PROMISED);
  }

  @Test
  void theyNameNoInternalType() {
    List<String> names = types.stream().map(Class::getName).toList();
    Pattern ours = Pattern.compile("org\\.gluesim\\.[a-z.]+[A-Z][\\w$]*");
    for (Class<?> type : types) {
      String signatures = supertypes(type) + members(type);
      assertThat(names)
          .as(type.getName())
          .containsAll(ours.matcher(signatures).results().map(MatchResult::group).toList());
    }
  }

  private static boolean supported(Class<?> type) {
    return supported(type, type.getModifiers())
        && (type.getEnclosingClass() == null || supported(type.getEnclosingClass()));
  }

  private static boolean supported(AnnotatedElement element, int modifiers) {
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && !element.isAnnotationPresent(Internal.class);
  }

  private static String supertypes(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .map(Type::getTypeName)
        .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
        .map(name -> " : " + name)
        .collect(Collectors.joining());
  }

  /** Without the methods that every object has. */
  private static List<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(m -> !m.isSynthetic() && supported((AnnotatedElement) m, m.getModifiers()))
        .filter(m -> !m.getName().matches("equals|hashCode|toString"))
        .map(m -> m instanceof Field f ? f.toGenericString() : ((Executable) m).toGenericString())
        .map(signature -> signature.replace(type.getName() + ".", ""))
        .sorted()
        .toList();
  }

  private static String brief(String signature) {
    return signature.replaceAll("\\b([a-z]+\\.)+", "");
  }
}
