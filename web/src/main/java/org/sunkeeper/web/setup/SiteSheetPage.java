package org.sunkeeper.web.setup;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.omnifaces.util.Faces;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.ejb.kinds.KindDescription;
import org.sunkeeper.ejb.setup.SiteSheet;
import org.sunkeeper.ejb.setup.SiteSheets;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class SiteSheetPage {
  @Inject SiteSheets sheets;
  @Inject Texts texts;

  public void receive(FileUploadEvent event) throws IOException {
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(
          () -> {
            SiteSheets.Registered registered = sheets.register(content);
            Forms.info(texts.get("bulk.done", registered.keys().size()));
            registered.warnings().forEach(Forms::warn);
          });
    }
  }

  public void downloadExample(KindDescription kind) throws IOException {
    Faces.sendFile(
        SiteSheet.example(kind).getBytes(StandardCharsets.UTF_8),
        "sites-" + kind.keyStem() + ".csv",
        true);
  }
}
