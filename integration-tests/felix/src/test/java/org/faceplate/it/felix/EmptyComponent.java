package org.faceplate.it.felix;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The least that a Declarative Services bundle can hold. */
public final class EmptyComponent implements Runnable {
  static String jar(Path folder) throws IOException {
    String xml =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="empty" immediate="true">
          <implementation class="%s"/>
          <service><provide interface="java.lang.Runnable"/></service>
        </scr:component>
        """
            .formatted(EmptyComponent.class.getName());
    return Jars.bundle(
        folder,
        EmptyComponent.class,
        Map.of("Service-Component", "OSGI-INF/empty.xml"),
        Map.of("OSGI-INF/empty.xml", xml));
  }

  @Override
  public void run() {}
}
