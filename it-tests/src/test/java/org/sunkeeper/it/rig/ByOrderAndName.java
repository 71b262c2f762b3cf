package org.sunkeeper.it.rig;

import java.util.Comparator;
import org.junit.jupiter.api.ClassDescriptor;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.ClassOrdererContext;

/** Follows {@code @Order}, and else the name, since a folder lists its classes in any order. */
public class ByOrderAndName extends ClassOrderer.OrderAnnotation {
  @Override
  public void orderClasses(ClassOrdererContext context) {
    context
        .getClassDescriptors()
        .sort(Comparator.comparing((ClassDescriptor one) -> one.getTestClass().getName()));
    super.orderClasses(context);
  }
}
