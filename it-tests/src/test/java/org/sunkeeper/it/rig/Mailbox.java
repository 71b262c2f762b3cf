package org.sunkeeper.it.rig;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.json.JsonObject;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.launcher.EmbeddedPostgres;

/** A real SMTP server on loopback, which the product is told to use. */
public final class Mailbox implements AutoCloseable {
  private final Api admin;
  private final int port = EmbeddedPostgres.freePort();
  private final GreenMail server = new GreenMail(new ServerSetup(port, "127.0.0.1", "smtp"));

  /** The server is down until it is started. */
  public Mailbox(Api admin) throws IOException {
    this.admin = admin;
  }

  public Mailbox start() {
    server.start();
    server.setUser("sunkeeper@example.org", "sunkeeper", "mail-secret");
    return this;
  }

  public Mailbox use() {
    admin
        .put(
            "mail/server",
            """
            {"host": "127.0.0.1", "port": %d, "security": "NONE", "login": "sunkeeper", "password": "mail-secret",
             "sender": "sunkeeper@example.org", "publicAddress": "%s"}
            """
                .formatted(port, admin.root()))
        .object();
    return this;
  }

  public int port() {
    return port;
  }

  /** Has the product send what is due, and returns that run. */
  public JsonObject deliver() throws Exception {
    return admin.runJob("SEND_MAIL");
  }

  /** Each mail to an address, as its subject and its text. */
  public List<String> of(String address) throws Exception {
    List<String> mails = new ArrayList<>();
    for (MimeMessage mail : server.getReceivedMessages()) {
      if (mail.getHeader("To", ",").equals(address)) {
        mails.add(mail.getSubject() + "\n" + mail.getContent());
      }
    }
    return mails;
  }

  @Override
  public void close() {
    admin.send("DELETE", "mail/server", "");
    server.stop();
  }
}
