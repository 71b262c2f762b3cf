package org.sunkeeper.ejb.access;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.text.Bundle;
import org.sunkeeper.ejb.input.Request;

/** Writes the audit list, inside the transaction of the change. */
@Audited
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class Auditor {
  @Inject AuditTrail trail;

  /** Texts and numbers name what was changed, and a request says how. */
  @AroundInvoke
  public @Nullable Object record(InvocationContext call) throws Exception {
    Object result = call.proceed();
    trail.add(
        action(call.getMethod()),
        Arrays.stream(call.getParameters())
            .filter(one -> one instanceof String || one instanceof Number)
            .map(Object::toString)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" / ")),
        Map.of(),
        sent(call.getParameters()));
    return result;
  }

  private static String action(Method useCase) {
    return Bundle.beside(useCase.getDeclaringClass())
        .text(useCase.getAnnotation(Audited.class).value());
  }

  private static Map<String, String> sent(Object[] arguments) {
    return Arrays.stream(arguments)
        .filter(Request.class::isInstance)
        .findFirst()
        .map(request -> ((Request<?>) request).sent())
        .orElse(Map.of());
  }
}
