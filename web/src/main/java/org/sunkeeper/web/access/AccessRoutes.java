package org.sunkeeper.web.access;

import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.json.JsonObject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Locale;
import org.sunkeeper.ejb.access.AccountDetails;
import org.sunkeeper.ejb.access.Accounts;
import org.sunkeeper.ejb.access.NewToken;
import org.sunkeeper.ejb.access.PasswordChange;
import org.sunkeeper.ejb.access.Passwords;
import org.sunkeeper.ejb.access.Tokens;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.ejb.input.Request;
import org.sunkeeper.web.api.Answers;
import org.sunkeeper.web.api.Versions;

@Path("/")
@RequestScoped
public class AccessRoutes {
  @Inject Versions versions;
  @Inject Accounts accounts;
  @Inject Tokens tokens;
  @Inject Passwords passwords;

  @PUT
  @Path("password")
  public void changePassword(@Context HttpServletRequest request, InputStream body) {
    passwords.change(
        Request.of(JsonText.read(body), PasswordChange::read), request.getRemoteAddr());
  }

  @POST
  @Path("tokens")
  public Response issueToken(InputStream body) {
    Tokens.Issued issued = tokens.issue(Request.of(JsonText.read(body), NewToken::read));
    return Answers.json(
        JSON.createObjectBuilder().add("id", issued.id()).add("token", issued.secret()).build());
  }

  @GET
  @Path("tokens")
  public Response tokens() {
    return Answers.list(
        tokens.all().stream(),
        (out, token) -> {
          out.write("id", token.id()).write("name", token.name()).write("owner", token.owner());
          out.write("createdAt", token.createdAt().toString());
          if (token.site() != null) {
            out.write("site", token.site());
          }
        });
  }

  @DELETE
  @Path("tokens/{id}")
  public void revokeToken(@PathParam("id") long id) {
    tokens.revoke(id);
  }

  @GET
  @Path("users")
  public Response users() {
    return Answers.documents(accounts.all().stream().map(AccessRoutes::document).toList());
  }

  @PUT
  @Path("users/{name}")
  public Response putUser(@PathParam("name") String name, InputStream body) {
    Request<AccountDetails> request = Request.of(JsonText.read(body), AccountDetails::read);
    return versions.put(editable(accounts, name), () -> document(accounts.put(name, request)));
  }

  @GET
  @Path("users/{name}")
  public Response user(@PathParam("name") String name) {
    return Versions.get(editable(accounts, name));
  }

  static Versions.Editable editable(Accounts accounts, String name) {
    return new Versions.Editable(
        "person " + name.toLowerCase(Locale.ROOT), () -> document(accounts.get(name)));
  }

  @DELETE
  @Path("users/{name}")
  public void removeUser(@PathParam("name") String name) {
    accounts.remove(name);
  }

  static JsonObject document(Accounts.Account account) {
    return JSON.createObjectBuilder()
        .add("name", account.name())
        .add("role", account.role())
        .add("sites", JSON.createArrayBuilder(account.sites()))
        .build();
  }
}
