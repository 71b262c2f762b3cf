package org.sunkeeper.it.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.sunkeeper.it.rig.Browser;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;

/**
 * Follows the demo's links in each role, and checks one of every page at both widths and by
 * keyboard.
 */
class DemoWalkBenchmark {
  @Test
  void everyPageInEveryRole() throws Exception {
    Report.table("The demo's pages, with axe-core", "Role", "Pages", "With a finding");
    SoftAssertions findings = new SoftAssertions();
    try (Product demo = Product.start(Scratch.folder(), "demo")) {
      for (String role : List.of("admin", "manager", "maintenance")) {
        try (Browser browser = new Browser(demo.address())) {
          browser.open("/").logIn(role, Product.PASSWORD);
          Set<String> seen = new HashSet<>(Set.of("/portfolio", "/export", "/report-files"));
          Deque<String> waiting =
              new ArrayDeque<>(
                  List.of(
                      "/portfolio", "/site?site=troughs", "/site?site=hostel", "/site?site=depot"));
          int pages = 0;
          int before = findings.errorsCollected().size();
          for (; !waiting.isEmpty(); pages++) {
            String address = waiting.remove();
            browser.open(address);
            findings
                .assertThatCode(
                    () ->
                        browser
                            .looksRight("walk-" + role + pageOf(address).replace('/', '-'))
                            .passesAxe()
                            .worksByKeyboard())
                .as(role + " " + address)
                .doesNotThrowAnyException();
            findings
                .assertThat(browser.text("h1"))
                .as(role + " " + address)
                .doesNotContain("no access", "went wrong", "does not exist");
            browser.links().stream().filter(link -> seen.add(pageOf(link))).forEach(waiting::add);
          }
          Report.row(role, pages, findings.errorsCollected().size() - before);
        }
      }
    }
    findings.assertAll();
  }

  private static String pageOf(String link) {
    return link.replaceFirst("(\\.xhtml)?([?#].*)?$", "").replaceFirst("/\\d.*", "");
  }
}
