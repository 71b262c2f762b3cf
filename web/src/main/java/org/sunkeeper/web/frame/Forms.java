package org.sunkeeper.web.frame;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.faces.application.FacesMessage;
import jakarta.faces.component.UIInput;
import jakarta.faces.component.visit.VisitContext;
import jakarta.faces.component.visit.VisitHint;
import jakarta.faces.component.visit.VisitResult;
import jakarta.faces.context.FacesContext;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonString;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.omnifaces.util.Faces;
import org.sunkeeper.ejb.input.Refusal;
import org.sunkeeper.web.api.Problems;

/**
 * Pages send the same documents as the routes, and show each refusal at the field that it names.
 */
public final class Forms {
  private Forms() {}

  /** Loads a page, or answers with the error page if the caller cannot have it. */
  public static void load(Runnable loading) {
    try {
      loading.run();
    } catch (Refusal refusal) {
      Faces.responseSendError(Problems.statusOf(refusal), refusal.detail());
    }
  }

  /** Empty if the request does not have it. */
  public static String parameter(String name) {
    return Objects.requireNonNullElse(Faces.getRequestParameter(name), "");
  }

  /** A parameter that names something by its number. */
  public static long id(String name) {
    String text = parameter(name);
    if (!text.matches("\\d{1,18}")) {
      throw Refusal.notFound(name, text);
    }
    return Long.parseLong(text);
  }

  public static void attempt(Runnable action) {
    try {
      action.run();
    } catch (Refusal refusal) {
      show(refusal);
    }
  }

  public static void info(String text) {
    Faces.getContext().addMessage(null, new FacesMessage(FacesMessage.SEVERITY_INFO, text, text));
  }

  public static void warn(String text) {
    Faces.getContext().addMessage(null, new FacesMessage(FacesMessage.SEVERITY_WARN, text, text));
  }

  public static void error(String text) {
    Faces.validationFailed();
    Faces.getContext().addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
  }

  /** A number that cannot be read is passed on as text, for the use case to refuse. */
  public static JsonObjectBuilder toJson(Map<String, String> form, Set<String> numbers) {
    JsonObjectBuilder json = JSON.createObjectBuilder();
    form.forEach(
        (name, text) -> {
          if (text != null && numbers.contains(name) && !Double.isNaN(number(text))) {
            json.add(name, new BigDecimal(text.strip()));
          } else if (text != null) {
            json.add(name, text);
          }
        });
    return json;
  }

  /** As a browser's number field sends it, or NaN. */
  public static double number(String typed) {
    return typed.strip().matches("-?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?")
        ? Double.parseDouble(typed)
        : Double.NaN;
  }

  /** The texts and numbers of a document, as a form holds them. */
  public static Map<String, String> fromJson(JsonObject document) {
    Map<String, String> form = new HashMap<>();
    document.forEach(
        (name, value) -> {
          if (value instanceof JsonString text) {
            form.put(name, text.getString());
          } else if (value instanceof JsonNumber number) {
            form.put(name, plain(number.doubleValue()));
          }
        });
    return form;
  }

  public static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static void show(Refusal refusal) {
    Faces.validationFailed();
    Map<Boolean, List<Refusal>> placed =
        refusal.all().stream().collect(Collectors.partitioningBy(Forms::showAtItsField));
    // A form that stands for many alike has its mistakes once, and its document many times.
    Set<String> said =
        placed.getOrDefault(true, List.of()).stream()
            .map(Forms::whateverItsItem)
            .collect(Collectors.toCollection(HashSet::new));
    placed.getOrDefault(false, List.of()).stream()
        .filter(one -> said.add(whateverItsItem(one)))
        .forEach(one -> error(one.detail()));
  }

  private static String whateverItsItem(Refusal refusal) {
    return refusal.field().replaceAll("\\[\\d+]", "") + refusal.problem();
  }

  private static boolean showAtItsField(Refusal refusal) {
    FacesContext context = Faces.getContext();
    return context
        .getViewRoot()
        .visitTree(
            // Several kinds have a field of one name, and only one of them shows.
            VisitContext.createVisitContext(context, null, EnumSet.of(VisitHint.SKIP_UNRENDERED)),
            (visit, component) -> {
              if (!(component instanceof UIInput input)
                  || !refusal.field().equals(input.getAttributes().get("field"))) {
                return VisitResult.ACCEPT;
              }
              String text = input.getAttributes().get("label") + " " + refusal.problem();
              input.setValid(false);
              context.addMessage(
                  input.getClientId(context),
                  new FacesMessage(FacesMessage.SEVERITY_ERROR, text, text));
              return VisitResult.COMPLETE;
            });
  }

  /** An empty choice arrives as null, which this gives as an empty text. */
  public static String text(Map<String, String> form, String name) {
    return Objects.requireNonNullElse(form.get(name), "");
  }
}
