package org.sunkeeper.it.promise;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.ClassPool;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.CtField;
import javassist.CtMember;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.ejb.plant.InstallationKind;

/**
 * What the checkout offers to other programs, as classes without code. What is {@link Internal} is
 * left out, so marking a released member reads as removing it.
 */
final class Signatures {
  private static final Pattern OUR_TYPE = Pattern.compile("L(org/sunkeeper/[^;<]+)");
  private static final Set<String> KEPT_ATTRIBUTES =
      Set.of("Signature", "Exceptions", "InnerClasses");

  /** A fixed time, so that the same signatures give the same file. */
  private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ClassPool pool = new ClassPool(true);

  Signatures() throws NotFoundException {
    for (String module : List.of("analytics", "persistence", "ejb")) {
      pool.insertClassPath(classes(module).toString());
    }
  }

  private static Path classes(String module) {
    return SharedData.checkout().resolve(module + "/target/classes");
  }

  /** Every type of analytics, and the interface of a kind. */
  static List<String> roots() throws IOException {
    Path folder = classes("analytics");
    try (Stream<Path> files = Files.walk(folder)) {
      return Stream.concat(
              Stream.of(InstallationKind.class.getName()),
              files
                  .map(file -> folder.relativize(file).toString())
                  .filter(name -> name.endsWith(".class"))
                  .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.')))
          .toList();
    }
  }

  CtClass type(String name) throws NotFoundException {
    return pool.get(name);
  }

  /** Writes the offered ones among some types, and every type of ours that they name in turn. */
  Path write(Collection<String> roots, Path jar) throws IOException, NotFoundException {
    Map<String, CtClass> offered = new TreeMap<>();
    Deque<String> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      CtClass type = type(waiting.pop());
      if (isOffered(type) && offered.put(type.getName(), type) == null) {
        waiting.addAll(namedBy(type));
      }
    }
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (CtClass type : offered.values()) {
        ZipEntry entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
        entry.setTimeLocal(STAMP);
        out.putNextEntry(entry);
        out.write(withoutCode(type));
      }
    }
    return jar;
  }

  private static boolean isOffered(CtClass type) throws NotFoundException {
    return isVisible(type.getModifiers())
        && !type.hasAnnotation(Internal.class)
        && (type.getDeclaringClass() == null || isOffered(type.getDeclaringClass()));
  }

  /** An abstract method binds those who implement its type, however it is marked. */
  private static boolean isOffered(CtMember member) {
    return isVisible(member.getModifiers())
        && (Modifier.isAbstract(member.getModifiers()) || !member.hasAnnotation(Internal.class));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> namedBy(CtClass type) throws NotFoundException {
    List<String> names = new ArrayList<>(List.of(type.getClassFile().getInterfaces()));
    names.add(type.getClassFile().getSuperclass());
    Stream.of(type.getDeclaredClasses()).map(CtClass::getName).forEach(names::add);
    Stream.<CtMember>concat(
            Stream.of(type.getDeclaredFields()), Stream.of(type.getDeclaredBehaviors()))
        .filter(Signatures::isOffered)
        .map(member -> requireNonNullElse(member.getGenericSignature(), member.getSignature()))
        .flatMap(signature -> OUR_TYPE.matcher(signature).results())
        .forEach(found -> names.add(found.group(1).replace('/', '.')));
    return names.stream().filter(name -> name.startsWith("org.sunkeeper.")).toList();
  }

  private static byte[] withoutCode(CtClass type) throws IOException {
    ClassFile file = type.getClassFile();
    for (CtField field : type.getDeclaredFields()) {
      if (!isOffered(field)) {
        file.getFields().remove(field.getFieldInfo());
      }
    }
    for (CtBehavior method : type.getDeclaredBehaviors()) {
      if (!isOffered(method)) {
        file.getMethods().remove(method.getMethodInfo());
      }
    }
    file.getFields().forEach(field -> strip(field.getAttributes()));
    file.getMethods().forEach(method -> strip(method.getAttributes()));
    strip(file.getAttributes());
    file.compact();
    return bytes(file);
  }

  private static void strip(List<AttributeInfo> attributes) {
    attributes.removeIf(attribute -> !KEPT_ATTRIBUTES.contains(attribute.getName()));
  }

  private static byte[] bytes(ClassFile file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    file.write(new DataOutputStream(bytes));
    return bytes.toByteArray();
  }
}
