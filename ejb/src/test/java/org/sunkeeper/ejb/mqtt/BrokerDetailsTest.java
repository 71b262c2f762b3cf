package org.sunkeeper.ejb.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.Fields;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.persistence.intake.BrokerAddress;

class BrokerDetailsTest {
  private static final Optional<BrokerAddress> OLD =
      Optional.of(new BrokerAddress("mqtt.example.org", 8883, true, "", "ann", "secret", "roof"));

  private static BrokerDetails broker(String host, String login, boolean tls) {
    return BrokerDetails.read(
        Fields.of(
            JsonText.JSON
                .createObjectBuilder()
                .add("host", host)
                .add("login", login)
                .add("tls", tls)
                .add("topic", "roof/#")
                .build()));
  }

  @Test
  void aPasswordThatIsLeftOutStaysOnlyForTheSameHostAndLogin() {
    assertThat(broker("mqtt.example.org", "ann", true).replacing(OLD).password())
        .isEqualTo("secret");
    assertThat(broker("mqtt.example.net", "ann", true).replacing(OLD).password()).isEmpty();
    assertThat(broker("mqtt.example.org", "bob", true).replacing(OLD).password()).isEmpty();
  }

  @Test
  void theUsualPortFollowsTheEncryption() {
    assertThat(broker("mqtt.example.org", "", true).port()).isEqualTo(8883);
    assertThat(broker("mqtt.example.org", "", false).port()).isEqualTo(1883);
  }
}
