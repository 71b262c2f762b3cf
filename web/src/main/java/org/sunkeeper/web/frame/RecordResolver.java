package org.sunkeeper.web.frame;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import jakarta.el.PropertyNotWritableException;
import org.jspecify.annotations.Nullable;

/**
 * Lets pages read a record's accessors as properties, which Jakarta EE 10 does not do by itself.
 */
public final class RecordResolver extends ELResolver {

  @Override
  public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
    if (!(base instanceof Record)) {
      return null;
    }
    context.setPropertyResolved(base, property);
    try {
      return base.getClass().getMethod(property.toString()).invoke(base);
    } catch (ReflectiveOperationException e) {
      throw new ELException("Cannot read " + property + " of " + base.getClass(), e);
    }
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, @Nullable Object base, Object property) {
    isReadOnly(context, base, property);
    return null;
  }

  @Override
  public void setValue(ELContext context, @Nullable Object base, Object property, Object value) {
    if (base instanceof Record) {
      throw new PropertyNotWritableException(property.toString());
    }
  }

  @Override
  public boolean isReadOnly(ELContext context, @Nullable Object base, Object property) {
    if (base instanceof Record) {
      context.setPropertyResolved(base, property);
    }
    return base instanceof Record;
  }

  @Override
  public @Nullable Class<?> getCommonPropertyType(ELContext context, @Nullable Object base) {
    return base instanceof Record ? String.class : null;
  }
}
