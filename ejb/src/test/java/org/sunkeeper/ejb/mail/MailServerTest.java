package org.sunkeeper.ejb.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;

class MailServerTest {
  private static final MailServer OLD = server("smtp.example.org", "ann", "old secret");

  private static MailServer server(String host, String login, String password) {
    return MailServer.read(
        Fields.of(
            JsonText.JSON
                .createObjectBuilder()
                .add("host", host)
                .add("port", 587)
                .add("security", "starttls")
                .add("login", login)
                .add("password", password)
                .add("sender", "plant@example.org")
                .build()));
  }

  @Test
  void aPasswordThatIsLeftOutStaysOnlyForTheSameHostAndLogin() {
    assertThat(server("smtp.example.org", "ann", "").replacing(OLD).password())
        .isEqualTo("old secret");
    assertThat(server("smtp.example.org", "ann", "new").replacing(OLD).password()).isEqualTo("new");
    assertThat(server("smtp.example.net", "ann", "").replacing(OLD).password()).isNull();
    assertThat(server("smtp.example.org", "bob", "").replacing(OLD).password()).isNull();
  }

  @Test
  void neitherItsDocumentNorItsNameShowsThePassword() {
    assertThat(OLD.document().build().toString()).contains("ann").doesNotContain("old secret");
    assertThat(OLD).hasToString("smtp.example.org:587");
  }

  @Test
  void aHostWithASchemeIsRefused() {
    assertThatThrownBy(() -> server("smtp://example.org", "", ""))
        .hasMessage("must be a host's name or address, such as smtp.example.org.");
  }
}
