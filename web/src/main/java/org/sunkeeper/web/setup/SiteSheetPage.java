package org.sunkeeper.web.setup;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.omnifaces.util.Faces;
import org.primefaces.event.FileUploadEvent;
import org.sunkeeper.ejb.setup.SiteSheets;
import org.sunkeeper.web.frame.Forms;
import org.sunkeeper.web.frame.Texts;

@Named
@RequestScoped
public class SiteSheetPage {
  private static final String EXAMPLE =
      """
      \uFEFFname,latitude,longitude,pricePerKwh,currency,zone,installation,modulesPerString,strings,modulePowerW,tilt,azimuth,AC_POWER,POA_IRRADIANCE\r
      North farm,48.1,11.6,0.18,EUR,,Barn,12,2,400,30,180,Pac 1 | kW,Irradiance\r
      North farm,,,,,,Shed,10,1,400,20,135,Pac 2 | kW,Irradiance\r
      """;

  @Inject SiteSheets sheets;
  @Inject Texts texts;

  public void receive(FileUploadEvent event) throws IOException {
    try (InputStream content = event.getFile().getInputStream()) {
      Forms.attempt(() -> Forms.info(texts.get("bulk.done", sheets.register(content).size())));
    }
  }

  public void downloadExample() throws IOException {
    Faces.sendFile(EXAMPLE.getBytes(StandardCharsets.UTF_8), "sites.csv", true);
  }
}
