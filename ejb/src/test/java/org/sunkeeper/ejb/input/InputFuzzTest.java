package org.sunkeeper.ejb.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the bytes, a body or a time is read or refused. "./run-tests fuzz" runs this. */
@EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
class InputFuzzTest {
  private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

  static Stream<byte[]> seeds() {
    return Stream.of(
            "[{\"sensor\": \"power\", \"time\": \"2024-05-01T12:00:00Z\", \"value\": 1e3}]",
            "2024-03-01T12:00:00.5+01:00")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "1m")
  void readsOrRefuses(byte[] bytes) {
    if (bytes == null) {
      return;
    }
    refusedOrRead(() -> JsonText.leaves(JsonText.read(new ByteArrayInputStream(bytes))));
    refusedOrRead(() -> Times.instant("time", new String(bytes, UTF_8), ZONE));
  }

  private static void refusedOrRead(ThrowableAssert.ThrowingCallable parse) {
    Throwable thrown = catchThrowable(parse);
    if (thrown != null && !(thrown instanceof Refusal)) {
      throw new AssertionError("It neither read nor refused.", thrown);
    }
  }
}
