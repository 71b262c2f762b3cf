package org.sunkeeper.analytics.formats;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Tells a text's encoding from its first bytes. A logger's file has too few words for statistics,
 * so the characters that titles are made of decide first, and the detector only after them.
 */
final class Encodings {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String JAPANESE =
      "℃年月日時分秒刻間付発電力量圧流気温度射売買消費積算合計出入交直太陽光風速雨傾斜面平均最大値測定名称所番号状態パワコンデータシステム";
  private static final List<Script> SCRIPTS =
      List.of(
          new Script("windows-31j", "SHIFT_JIS", JAPANESE),
          new Script("EUC-JP", "EUC-JP", JAPANESE),
          new Script(
              "GB18030",
              "GB18030",
              "℃年月日时分秒间期发电力量压流气温度辐照射功率有总累计当输出入交直太阳光伏风速雨逆变器组件环境平均最大值名称站号状态数据网"),
          new Script(
              "x-windows-950",
              "BIG5",
              "℃年月日時分秒間期發電力量壓流氣溫度輻照射功率有總累計當輸出入交直太陽光風速雨逆變器模組環境平均最大值名稱站號狀態數據網"),
          new Script(
              "x-windows-949",
              "EUC-KR",
              "℃년월일시분초간각날짜자발전력량압류기온도사출입교직태양광풍속강수인버터모듈외누적금합계평균최대값명소번호상경면"));

  /** Accented letters stand alone or in pairs, and East Asian words make runs. */
  private static final Pattern RUN = Pattern.compile("[\\x80-\\xff]{4}|(?:[\\x81-\\x9f].){3}");

  private record Script(Charset charset, String detectedAs, String common) {
    Script(String charset, String detectedAs, String common) {
      this(Charset.forName(charset), detectedAs, common);
    }

    /** How many common characters the bytes give, or 0 if so few may be chance. */
    long hits(byte[] head) {
      int[] signs =
          decoded(head, charset).orElse("").chars().filter(sign -> sign > 127).distinct().toArray();
      long hits = Arrays.stream(signs).filter(sign -> common.indexOf(sign) >= 0).count();
      return (hits >= 2 && 5 * hits >= signs.length) || hits == signs.length ? hits : 0;
    }
  }

  private Encodings() {}

  /** Those that the bytes can be in, the likeliest first. */
  static List<Charset> of(byte[] head) {
    String magic = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return List.of(Charset.forName(magic.startsWith("ff") ? "UTF-32LE" : "UTF-32BE"));
    }
    if (magic.startsWith("fffe") || magic.matches("(?!00)..00(?!00)..00")) {
      return List.of(StandardCharsets.UTF_16LE);
    }
    if (magic.startsWith("feff") || magic.matches("00(?!00)..00(?!00)..")) {
      return List.of(StandardCharsets.UTF_16BE);
    }
    if (decoded(head, StandardCharsets.UTF_8).isPresent()) {
      return List.of(StandardCharsets.UTF_8);
    }
    List<Script> possible =
        SCRIPTS.stream().filter(script -> decoded(head, script.charset).isPresent()).toList();
    List<Charset> charsets = new ArrayList<>();
    possible.stream()
        .filter(script -> script.hits(head) > 0)
        .max(Comparator.comparing(script -> script.hits(head)))
        .or(() -> detected(head, possible))
        .ifPresent(script -> charsets.add(script.charset));
    charsets.add(WESTERN);
    possible.forEach(script -> charsets.add(script.charset));
    return charsets.stream().distinct().toList();
  }

  private static Optional<Script> detected(byte[] head, List<Script> possible) {
    if (!RUN.matcher(new String(head, StandardCharsets.ISO_8859_1)).find()) {
      return Optional.empty();
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(head);
    detector.dataEnd();
    return possible.stream()
        .filter(script -> script.detectedAs.equals(detector.getDetectedCharset()))
        .findFirst();
  }

  /** The head may end within a character. */
  private static Optional<String> decoded(byte[] head, Charset charset) {
    CharBuffer text = CharBuffer.allocate(head.length);
    return charset.newDecoder().decode(ByteBuffer.wrap(head), text, false).isError()
        ? Optional.empty()
        : Optional.of(text.flip().toString());
  }
}
