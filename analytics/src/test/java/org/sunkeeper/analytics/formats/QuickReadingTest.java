package org.sunkeeper.analytics.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

/** The quick ways of reading give what the general ones do. */
class QuickReadingTest {
  @Property(seed = "1", tries = 5000)
  void numbers(
      @ForAll @Chars({'-', '.', ',', '0', '1', '5', '7', '9'}) @StringLength(max = 18) String cell,
      @ForAll DecimalMark mark) {
    assertThat(Double.doubleToLongBits(mark.parse(cell)))
        .isEqualTo(Double.doubleToLongBits(mark.parseAny(cell)));
  }

  @Property(seed = "2", tries = 5000)
  void times(@ForAll long seed) {
    Random random = new Random(seed);
    String cell =
        "%04d-%02d-%02d%s%02d:%02d%s%s"
            .formatted(
                random.nextInt(3) * 1012,
                random.nextInt(14),
                random.nextInt(33),
                random.nextBoolean() ? "T" : " ",
                random.nextInt(26),
                random.nextInt(62),
                List.of("", ":07", ":61", ":07.5").get(random.nextInt(4)),
                List.of("", "Z", "+05:30", "-03:30", "+19:00", "+01", " PM")
                    .get(random.nextInt(7)));
    assertThat(Stamp.parse(cell)).isEqualTo(Stamp.parseAny(cell));
  }
}
