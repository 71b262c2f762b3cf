package org.sunkeeper.ejb.access;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.json.JsonValue;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the audit list, inside the transaction of the change. */
@Audited
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
public class Auditor {
  @Inject AuditTrail trail;

  /** Texts and numbers name what was changed, and a document says how. */
  @AroundInvoke
  public @Nullable Object record(InvocationContext call) throws Exception {
    Object result = call.proceed();
    trail.add(
        call.getMethod().getAnnotation(Audited.class).value(),
        Arrays.stream(call.getParameters())
            .filter(one -> one instanceof String || one instanceof Number)
            .map(Object::toString)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" / ")),
        JsonValue.EMPTY_JSON_OBJECT,
        Arrays.stream(call.getParameters())
            .filter(JsonValue.class::isInstance)
            .map(JsonValue.class::cast)
            .findFirst()
            .orElse(JsonValue.EMPTY_JSON_OBJECT));
    return result;
  }
}
