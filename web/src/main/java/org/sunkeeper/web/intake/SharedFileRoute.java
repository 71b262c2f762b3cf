package org.sunkeeper.web.intake;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sunkeeper.analytics.intake.ImportOptions;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.intake.SharedFiles;
import org.sunkeeper.web.jobs.JobRoutes;

@Path("imports")
@RequestScoped
public class SharedFileRoute {
  @Inject SharedFiles files;
  @Inject JobRoutes jobs;

  @POST
  public Response post(@Context UriInfo uri, @Context HttpServletRequest request)
      throws IOException {
    MultivaluedMap<String, String> query = uri.getQueryParameters();
    ImportOptions options = ImportRoute.options(query, request);
    List<String> sites =
        query.getOrDefault("sites", List.of()).stream()
            .flatMap(keys -> Arrays.stream(keys.split(",")))
            .map(String::strip)
            .filter(key -> !key.isEmpty())
            .toList();
    InputStream body = request.getInputStream();
    return jobs.answer(
        query.getFirst("wait"),
        () ->
            files
                .receive(
                    sites, Objects.requireNonNullElse(query.getFirst("name"), ""), body, options)
                .map(SharedFileRoute::document));
  }

  static JsonObject document(List<SharedFiles.Share> shares) {
    JsonArrayBuilder sites = JsonText.JSON.createArrayBuilder();
    shares.forEach(
        share ->
            sites.add(
                JsonText.JSON
                    .createObjectBuilder(CountsDocument.of(share.imported()))
                    .add("site", share.siteKey())
                    .add("name", share.siteName())));
    return JsonText.JSON.createObjectBuilder().add("sites", sites).build();
  }
}
