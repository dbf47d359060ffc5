package cosetta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cosetta.group.Internal;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the library to its released signatures. Each run writes today's to
 * target/library-signatures.txt, which a release copies over the committed file.
 */
class ReleasedLibraryTest {
  private static final Path RELEASED = Path.of("src/checks/library-signatures.txt");
  private static final List<String> PACKAGES =
      List.of(
          "group",
          "structure",
          "notation",
          "puzzle",
          "shape",
          "format",
          "solve",
          "groupoid",
          "search",
          "method",
          "figure",
          "sheet",
          "lab");

  @Test
  void everyReleasedSignatureStands() throws Exception {
    SortedSet<String> today = signatures();
    Files.write(Path.of("target/library-signatures.txt"), today);
    List<String> released = Files.readAllLines(RELEASED);
    assertTrue(released.size() > 1500, "the committed signatures are cut short");
    assertEquals(
        List.of(),
        released.stream().filter(line -> !today.contains(line)).toList(),
        "gone or changed");
  }

  private static SortedSet<String> signatures() throws Exception {
    Path root = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    SortedSet<String> lines = new TreeSet<>();
    for (String name : PACKAGES) {
      for (String simple : classNames(root.resolve("cosetta").resolve(name))) {
        Class<?> type =
            Class.forName("cosetta." + name + "." + simple, false, Main.class.getClassLoader());
        if (isVisible(type) && isPromised(type.getNestHost())) {
          describe(type).forEach(line -> lines.add(brief(type.getName() + ": " + line)));
        }
      }
    }
    return lines;
  }

  private static List<String> classNames(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".class"))
          .map(name -> name.replace(".class", ""))
          .toList();
    }
  }

  private static boolean isPromised(AnnotatedElement element) {
    return !element.isAnnotationPresent(Internal.class) && !element.equals(Internal.class);
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(
        (type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class")
            + Arrays.toString(type.getTypeParameters()).replace("[]", ""));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add("is a " + parent.getTypeName()));
    if (type.isSealed() && !type.isEnum()) {
      lines.add(
          "permits "
              + Stream.of(type.getPermittedSubclasses()).map(Class::getName).sorted().toList());
    } else if (type.isInterface()) {
      // One line for them all, since a further one breaks whoever implements the interface.
      lines.add(
          "demands "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    for (Field field :
        Stream.of(type.getFields()).filter(ReleasedLibraryTest::isPromised).toList()) {
      lines.add(kind(field) + field.getGenericType().getTypeName() + " " + field.getName());
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(
          "new"
              + call(
                  constructor.getGenericParameterTypes(),
                  constructor.isVarArgs(),
                  constructor.getGenericExceptionTypes()));
    }
    for (Method method : type.getMethods()) {
      if (!method.isSynthetic()
          && isPromised(method)
          && method.getDeclaringClass().getName().startsWith("cosetta.")) {
        lines.add(
            kind(method)
                + method.getGenericReturnType().getTypeName()
                + " "
                + method.getName()
                + call(
                    method.getGenericParameterTypes(),
                    method.isVarArgs(),
                    method.getGenericExceptionTypes()));
      }
    }
    return lines;
  }

  private static String kind(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String call(Type[] parameters, boolean isVariable, Type[] thrown) {
    return "("
        + names(parameters)
        + (isVariable ? "…)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return String.join(", ", Stream.of(types).map(Type::getTypeName).toList());
  }

  private static String brief(String line) {
    return line.replaceAll("\\b(cosetta|java\\.[a-z.]*[a-z])\\.", "");
  }
}
