package org.sunkeeper.web.intake;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.sunkeeper.analytics.readings.Counts;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.intake.LivePost;
import org.sunkeeper.ejb.intake.LiveReadings;
import org.sunkeeper.web.api.Answers;

@Path("sites/{site}/readings")
@RequestScoped
public class LiveRoute {
  @Inject LiveReadings live;

  @POST
  public Response post(
      @PathParam("site") String site,
      @QueryParam("replace") @Nullable String replace,
      InputStream body) {
    Counts counts =
        live.store(site, LivePost.ofList(JsonText.read(body)), Answers.flag("replace", replace));
    return Answers.json(CountsDocument.of(counts).build());
  }
}
